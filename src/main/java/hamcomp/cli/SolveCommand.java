package hamcomp.cli;

import hamcomp.batch.Batch;
import hamcomp.batch.SolveJob;
import hamcomp.compression.Options;
import hamcomp.input.Input;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "solve",
    description = "Compute kappa and an optimal cycle for each graph.",
    footer = {
      "%nExamples:",
      "  hamcomp solve --lcf '[5,-9,7,-7,9,-5]^4'",
      "  hamcomp solve edges.csv --format jsonl",
      "  geng -c -d3 -D3 12 | hamcomp solve - --format compression",
      "  hamcomp solve census/ --format lcf --certificates proofs -o out.txt --resume",
      "%nExit status: 0 all exact, 2 bad usage or input, 3 some graph has only bounds,",
      "70 a bug in hamcomp."
    })
final class SolveCommand extends Subcommand {
  @Mixin private final GraphInputs graphs = new GraphInputs();
  @Mixin private final ResultOptions results = new ResultOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public Integer call() throws IOException {
    List<Input> inputs = graphs.inputs(run.settings()::owns);
    Options options = solver.options().withTimeForCertificate(results.certificates != null);
    SolveJob job = SolveJob.of(inputs, options, results.format, results.certificates);
    return Batch.run(job, run.settings(), console()).status().code();
  }
}
