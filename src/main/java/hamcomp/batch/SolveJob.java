package hamcomp.batch;

import hamcomp.certificate.Certificates;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.EntryReader;
import hamcomp.input.GraphEntry;
import hamcomp.input.Input;
import hamcomp.input.SourceLocation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.report.OutputFormat;
import hamcomp.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves each graph. Only the formatted record outlives the call, never the evidence. */
public final class SolveJob implements Job<GraphEntry> {
  private final List<Input> inputs;
  private final Options options;
  private final OutputFormat format;
  private final @Nullable Path certificates;
  private final BiFunction<Graph, Options, Result> solver;

  /** Makes a job that also writes certificates, if it is given a directory for them. */
  public SolveJob(
      List<Input> inputs, Options options, OutputFormat format, @Nullable Path certificates) {
    this(inputs, options, format, certificates, HamiltonianCompression::solve);
  }

  SolveJob(
      List<Input> inputs,
      Options options,
      OutputFormat format,
      @Nullable Path certificates,
      BiFunction<Graph, Options, Result> solver) {
    this.inputs = inputs;
    this.options = options;
    this.format = format;
    this.certificates = certificates;
    this.solver = solver;
  }

  @Override
  public JobPlan plan() {
    return JobPlan.of("solve", inputs, options, format, List.of(), certificates);
  }

  @Override
  public EntryReader<GraphEntry> open(Consumer<String> notices) {
    return EntryReader.graphs(inputs, notices);
  }

  @Override
  public Outcome process(GraphEntry entry, int threads) throws IOException {
    try {
      return solve(entry);
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      Failure failure = Failure.of(entry.place(), e);
      Report report = new Report.Failed(entry.place().heading(), failure.message());
      return new Outcome(
          format.record(report), report.status(), failure.status(), failure.message());
    }
  }

  private Outcome solve(GraphEntry entry) throws IOException {
    SourceLocation place = entry.place();
    LabelledGraph input = entry.read();
    Result result = solver.apply(input.graph(), options);
    Report report = new Report.Solved(place.heading(), result, input.labels());
    String record = format.record(report);
    if (certificates != null && !Thread.currentThread().isInterrupted()) {
      Path file = certificates.resolve(place.name() + ".cert");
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
