package hamcomp.batch;

import hamcomp.certificate.Certificates;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.compression.SolverException;
import hamcomp.input.EntryReader;
import hamcomp.input.GraphEntry;
import hamcomp.input.Input;
import hamcomp.input.InputException;
import hamcomp.input.LabelledGraph;
import hamcomp.input.SourceLocation;
import hamcomp.report.OutputFormat;
import hamcomp.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves each graph. Only the formatted record outlives the call, never the evidence. */
public record SolveJob(
    List<Input> inputs, Options options, OutputFormat format, @Nullable Path certificates)
    implements Job<GraphEntry> {

  @Override
  public Plan plan() {
    return Plan.of("solve", inputs, options, format, List.of(), certificates);
  }

  @Override
  public EntryReader<GraphEntry> open(Consumer<String> notices) {
    return EntryReader.graphs(inputs, notices);
  }

  @Override
  public Outcome process(GraphEntry entry, int threads) throws IOException {
    SourceLocation place = entry.place();
    LabelledGraph input;
    Result result;
    try {
      input = entry.read();
      result = HamiltonianCompression.solve(input.graph(), options);
    } catch (InputException e) {
      return failure(place, String.valueOf(e.getMessage()));
    } catch (SolverException e) {
      return failure(place, place.where() + ": " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      return failure(place, place.where() + ": internal error, please report it: " + e);
    }
    if (certificates != null && !Thread.currentThread().isInterrupted()) {
      certify(result, certificates.resolve(place.name() + ".cert"));
    }
    Report report = new Report.Solved(place.heading(), result, input.labels());
    ExitStatus status = result.isExact() ? ExitStatus.OK : ExitStatus.UNDECIDED;
    return new Outcome(format.record(report), report.status(), status, null);
  }

  private static void certify(Result result, Path file) throws IOException {
    try {
      Certificates.write(result, file);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + InputException.describe(e), e);
    }
  }

  private Outcome failure(SourceLocation place, String message) {
    Report report = new Report.Failed(place.heading(), message);
    return new Outcome(format.record(report), report.status(), ExitStatus.BAD_INPUT, message);
  }
}
