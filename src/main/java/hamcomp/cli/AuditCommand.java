package hamcomp.cli;

import hamcomp.audit.AuditJob;
import hamcomp.audit.Census;
import hamcomp.batch.Batch;
import hamcomp.batch.Console;
import hamcomp.batch.RunSettings;
import hamcomp.batch.Tally;
import hamcomp.input.Input;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description = {
      "Check a table of claimed compression factors, line by line.",
      "Each graph is solved, and a verdict on its value is given only once the certificate has"
          + " passed the checker."
    },
    footer = {
      "%nVerdicts:",
      "  confirmed  a '!' or '#' line is true",
      "  resolved   the bound of a '?' line is the exact value",
      "  improved   the bound of a '?' line is beaten",
      "  refuted    the line is false; the reason follows",
      "  undecided  a limit was reached, or a '#' line came without --graphs",
      "  error      the line or its graph cannot be read, or hamcomp failed",
      "%nExamples:",
      "  hamcomp audit CAT_lcf.txt",
      "  hamcomp audit CAT_compression.txt --graphs census/cat --certificates proofs",
      "  echo '! 14 1: [5,-5]^7' | hamcomp audit - --format jsonl",
      "%nExit status: 0 all true, 1 a claim is wrong, 2 bad usage or input,",
      "3 something is undecided, 70 a bug in hamcomp."
    })
@SuppressWarnings("NullAway.Init")
final class AuditCommand extends Subcommand {

  @Parameters(
      paramLabel = "CLAIMS",
      description =
          "Lines like '! 14 1: [5,-5]^7' or '14 1:7 !', or the jsonl or csv of solve; - is standard"
              + " input.")
  private Path claims;

  @Option(
      names = "--graphs",
      paramLabel = "DIR",
      description =
          "The census that the lines refer to, as a directory or a file. A line without a code"
              + " needs it; a code must be isomorphic to its graph, by a map that the checker"
              + " tests.")
  private @Nullable Path graphs;

  @Mixin private final ResultOptions results = new ResultOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    Console console = console();
    RunSettings settings = run.settings();
    Input input = Input.of(claims, settings::owns);
    Census census =
        graphs == null ? null : Census.read(Input.of(graphs, settings::owns), console::say);
    AuditJob job =
        new AuditJob(input, census, solver.options(), results.format, results.certificates);
    job.requireGraphs();
    Tally tally = Batch.run(job, settings, console);
    console.say(AuditJob.summary(tally));
    return tally.status().code();
  }
}
