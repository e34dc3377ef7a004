package hamcomp.cli;

import hamcomp.audit.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = {
      "Check certificates, using none of the solver.",
      "Prints for each the statement that it proves, or the first step that fails."
    },
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  hamcomp verify certificates",
      "  hamcomp solve --graph coxeter --certificates proofs && hamcomp verify proofs",
      "%nExit status: 0 all valid, those of bounds included, 1 a certificate is refused,",
      "2 bad usage or a missing path."
    })
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"})
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CERTIFICATE|DIR",
      description = "A certificate, or a directory to search for *.cert and *.cert.gz.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    if (threads < 1) {
      throw new CommandLine.ParameterException(line, "--threads must be at least 1");
    }
    return Verification.run(paths, threads, line.getOut(), line.getErr());
  }
}
