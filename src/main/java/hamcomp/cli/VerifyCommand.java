package hamcomp.cli;

import hamcomp.audit.Census;
import hamcomp.audit.Verification;
import hamcomp.input.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check certificates, trusting none of the solver.",
      "Prints for each the statement that it proves, or the first step that fails."
    },
    footer = {
      "%nExamples:",
      "  hamcomp verify certificates",
      "  hamcomp verify certificates/open --graphs census/cat",
      "  hamcomp solve --graph coxeter --certificates proofs && hamcomp verify proofs",
      "%nExit status: 0 all valid, those of bounds included, 1 a certificate is refused,",
      "2 bad usage or a missing path, 3 a certificate is not checked, 70 a bug in hamcomp."
    })
@SuppressWarnings("FieldCanBeFinal")
final class VerifyCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "CERTIFICATE|DIR",
      description = "A certificate, or a directory to search for *.cert and *.cert.gz.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--graphs",
      paramLabel = "DIR",
      description =
          "A census, as a directory or a file. NAME_N_I.cert must be about its graph (N, I), and a"
              + " certificate with another name about any of its graphs.")
  private @Nullable Path graphs;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SolverOptions.Seconds.class,
      description =
          "The time for one certificate, such as 0.5 (default: none). One that needs more is not"
              + " checked.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    if (threads < 1) {
      throw new CommandLine.ParameterException(line, "--threads must be at least 1");
    }
    Census census = graphs == null ? null : Census.read(Input.of(graphs), console()::say);
    return new Verification(threads, timeLimit, census).run(paths, line.getOut(), line.getErr());
  }
}
