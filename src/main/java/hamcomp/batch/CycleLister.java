package hamcomp.batch;

import hamcomp.cycles.CycleClass;
import hamcomp.cycles.CycleClasses;
import hamcomp.cycles.CycleClasses.Ending;
import hamcomp.cycles.CycleClasses.Query;
import hamcomp.cycles.CycleClasses.Stop;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Heading;
import hamcomp.input.Input;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.report.CycleFormat;
import hamcomp.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;

/**
 * Writes the classes of cycles of each graph. It is no {@link Job}, since the list of one graph may
 * be too long to hold as text, and its beginning is wanted long before its end.
 */
public record CycleLister(Query query, CycleFormat format, Console console) {
  /** Lists the graphs one after another. A bad graph is reported, and the rest go on. */
  public ExitStatus run(List<Input> inputs) throws IOException {
    ExitStatus status = ExitStatus.OK;
    try (EntryReader<LabelledGraph> reader = EntryReader.graphs(inputs, console::say)) {
      write(format.header());
      for (Entry<LabelledGraph> entry = reader.next(); entry != null; entry = reader.next()) {
        Heading heading = entry.place().heading();
        try {
          status = status.and(new Listing(heading, entry.read()).run());
        } catch (UncheckedIOException e) {
          throw e.getCause();
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
          Failure failure = Failure.of(entry.place(), e);
          write(format.failure(heading, failure.message()));
          console.say(failure.message());
          status = status.and(failure.status());
        }
      }
    }
    return status;
  }

  private void write(String text) {
    try {
      console.out().write(text);
      console.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The list of one graph. */
  private final class Listing {
    private final Heading heading;
    private final LabelledGraph input;
    private long classes;
    private BigInteger cycles = BigInteger.ZERO;
    private int largestFactor;

    Listing(Heading heading, LabelledGraph input) {
      this.heading = heading;
      this.input = input;
    }

    ExitStatus run() {
      write(format.opening(heading));
      Ending ending = CycleClasses.list(input.graph(), query, this::add);
      boolean complete = ending.stop() == Stop.COMPLETE;
      boolean notHamiltonian = complete && classes == 0 && query.order() == 1;
      String summary = summary(ending);
      write(format.closing(heading, summary, notHamiltonian));
      if (!complete || (classes == 0 && format != CycleFormat.TEXT)) {
        console.say(Report.nameOf(heading) + ": " + summary);
      }
      return complete || ending.stop() == Stop.LIMIT ? ExitStatus.OK : ExitStatus.UNDECIDED;
    }

    private void add(CycleClass found) {
      classes++;
      cycles = cycles.add(found.copies());
      largestFactor = Math.max(largestFactor, found.factor());
      boolean optimal =
          found.factor() == (query.order() == 1 ? largestFactor : input.graph().order());
      write(format.record(heading, input.labels(), found, optimal));
    }

    private String summary(Ending ending) {
      String kind = query.order() == 1 ? "" : " whose factor is a multiple of " + query.order();
      String total =
          (classes + (classes == 1 ? " class" : " classes"))
              + (" with " + cycles + (cycles.equals(BigInteger.ONE) ? " cycle" : " cycles"))
              + kind;
      String rest =
          " after " + total + "; there may be more of factor " + ending.factor() + " or less";
      return switch (ending.stop()) {
        case COMPLETE -> classes == 0 ? "no Hamiltonian cycle" + kind : "in all, " + total;
        case LIMIT -> "stopped at the limit" + rest;
        case TIME -> "stopped by the time limit" + rest;
        case MEMORY -> "ran out of memory" + rest;
      };
    }
  }
}
