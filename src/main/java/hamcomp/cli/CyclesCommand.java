package hamcomp.cli;

import hamcomp.batch.CycleLister;
import hamcomp.compression.Options;
import hamcomp.cycles.CycleClasses;
import hamcomp.report.CycleFormat;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cycles",
    description = "List the Hamiltonian cycles up to automorphism, the most symmetric first.",
    footer = {
      "%nEach class comes with its factor, its number of copies, one of its cycles and,",
      "for a cubic graph, its LCF code in normal form.",
      "%nExamples:",
      "  hamcomp cycles --lcf '[5,-5]^6'",
      "  hamcomp cycles graph.s6 --order 12 --limit 10 --format lcf",
      "%nExit status: 0 every list is complete or ends at --limit, 2 bad usage or input,",
      "3 time or memory cut a list short."
    })
@SuppressWarnings("FieldCanBeFinal")
final class CyclesCommand extends Subcommand {
  @Mixin private final GraphInputs graphs = new GraphInputs();

  @Option(
      names = "--order",
      paramLabel = "K",
      description = "Keep only the cycles whose factor is a multiple of K.")
  private int order = 1;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N classes of each graph.")
  private long limit = Long.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = Formats.class,
      completionCandidates = Formats.class,
      description = "The form of the results: ${COMPLETION-CANDIDATES} (default: text).")
  private CycleFormat format = CycleFormat.TEXT;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SolverOptions.Seconds.class,
      description = "The time for one graph, or none (default: 600).")
  private Duration timeLimit = Options.defaults().timeLimit();

  @Override
  public Integer call() throws IOException {
    CycleClasses.Query query = new CycleClasses.Query(order, limit, timeLimit);
    return new CycleLister(query, format, console()).run(graphs.inputs(file -> false)).code();
  }

  static final class Formats extends Choices<CycleFormat> {
    Formats() {
      super(CycleFormat.values());
    }
  }
}
