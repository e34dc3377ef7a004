package hamcomp.cli;

import hamcomp.batch.Batch;
import hamcomp.batch.CountJob;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "count",
    description = "Count the Hamiltonian cycles of each graph, one number a line.",
    footer = {
      "%nA cycle has no start and no direction. Threads share out the graphs, or the",
      "search if there is only one graph.",
      "%nExamples:",
      "  hamcomp count --graph hypercube:4",
      "  geng -c -d3 -D3 12 | hamcomp count - --threads 2"
    })
final class CountCommand extends Subcommand {
  @Mixin private final GraphInputs graphs = new GraphInputs();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    CountJob job = new CountJob(graphs.inputs(run.settings()::owns));
    return Batch.run(job, run.settings(), console()).status().code();
  }
}
