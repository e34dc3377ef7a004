package hamcomp.batch;

import hamcomp.batch.resume.JobPlan;
import hamcomp.certificate.Certificates;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.SourceLocation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.report.OutputFormat;
import hamcomp.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves each graph, and writes its certificate if the plan has a directory for them. Only the
 * formatted record outlives the call, never the evidence.
 */
public record SolveJob(@Override JobPlan plan, OutputFormat format, Function<Graph, Result> solver)
    implements Job<LabelledGraph> {
  /** Returns the job of the command {@code solve}. */
  public static SolveJob of(
      List<Input> inputs, Options options, OutputFormat format, @Nullable Path certificates) {
    String settings = JobPlan.settings("solve", options, format);
    String header = format.header(List.of());
    return new SolveJob(
        new JobPlan(inputs, settings, header, format == OutputFormat.TEXT, certificates),
        format,
        graph -> HamiltonianCompression.solve(graph, options));
  }

  @Override
  public EntryReader<LabelledGraph> open(Consumer<String> notices) {
    return EntryReader.graphs(plan.inputs(), notices);
  }

  @Override
  public Outcome process(Entry<LabelledGraph> entry, int threads) throws IOException {
    try {
      return solve(entry);
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      Failure failure = Failure.of(entry.place(), e);
      Report report = new Report.Failed(entry.place().heading(), failure.message());
      return new Outcome(
          format.record(report), report.status(), failure.status(), failure.message());
    }
  }

  private Outcome solve(Entry<LabelledGraph> entry) throws IOException {
    SourceLocation place = entry.place();
    LabelledGraph input = entry.read();
    Result result = solver.apply(input.graph());
    Report report = new Report.Solved(place.heading(), result, input.labels());
    String record = format.record(report);
    if (plan.certificates() != null && !Thread.currentThread().isInterrupted()) {
      Path file = plan.certificates().resolve(place.name() + ".cert");
      try {
        Certificates.write(result, file);
      } catch (IOException e) {
        throw new IOException("cannot write " + file + ": " + InputException.describe(e), e);
      } catch (OutOfMemoryError e) {
        String message = place.where() + ": not enough memory to write " + file;
        return new Outcome(record, report.status(), ExitStatus.UNDECIDED, message);
      }
    }
    ExitStatus status = result.isExact() ? ExitStatus.OK : ExitStatus.UNDECIDED;
    return new Outcome(record, report.status(), status, null);
  }
}
