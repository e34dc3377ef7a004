package hamcomp.report;

import hamcomp.cycles.CycleClass;
import hamcomp.format.Printable;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;
import java.math.BigInteger;
import java.util.List;

/** The ways to write classes of cycles. The page {@code docs/cycles.md} describes each. */
public enum CycleFormat {
  /** A paragraph for each graph. Its wording may change. */
  TEXT,
  /** A census line for each class. */
  LCF,
  /** A JSON object for each class. */
  JSONL,
  /** The same fields as a table. */
  CSV;

  private static final List<String> FIELDS =
      List.of("n", "index", "factor", "copies", "cycle", "lcf", "source");

  /** Returns what precedes the records. */
  public String header() {
    return this == CSV ? String.join(",", FIELDS) + "\n" : "";
  }

  /** Returns what precedes the classes of a graph. */
  public String opening(Heading heading) {
    String guess = heading.format() == null ? "" : "  read as " + heading.format() + "\n";
    return this == TEXT ? Report.nameOf(heading) + ":\n" + guess : "";
  }

  /** Returns the record of a class. It is optimal if its factor is proved to be kappa. */
  public String record(Heading heading, Labels labels, CycleClass found, boolean optimal) {
    String code = found.lcf().map(String::valueOf).orElse(null);
    return switch (this) {
      case TEXT ->
          ("  factor " + found.factor() + ", " + found.copies())
              + (found.copies().equals(BigInteger.ONE) ? " copy" : " copies")
              + (code == null ? "" : ": " + code)
              + ("\n    cycle: " + Printable.of(TextReport.vertices(found.cycle(), 0, 1, labels)))
              + "\n";
      case LCF ->
          (optimal ? "! " : "? ")
              + censusName(heading)
              + (code == null ? " kappa " + found.factor() : " " + code)
              + "\n";
      case JSONL -> fields(heading, labels, found).toJson() + "\n";
      case CSV -> fields(heading, labels, found).toCsv() + "\n";
    };
  }

  /** Returns what follows the classes of a graph, given a summary for people. */
  public String closing(Heading heading, String summary, boolean notHamiltonian) {
    if (this == TEXT) {
      return "  " + summary + "\n\n";
    }
    return this == LCF && notHamiltonian ? "# " + censusName(heading) + "\n" : "";
  }

  /** Returns what stands for a graph that cannot be read. A record is always a class. */
  public String failure(Heading heading, String message) {
    Report report = new Report.Failed(heading, message);
    return switch (this) {
      case TEXT -> OutputFormat.TEXT.record(report);
      case LCF -> OutputFormat.LCF.record(report);
      case JSONL, CSV -> "";
    };
  }

  private static String censusName(Heading heading) {
    return heading.order() + " " + heading.index() + ":";
  }

  private static Fields fields(Heading heading, Labels labels, CycleClass found) {
    return new Fields(FIELDS)
        .number("n", heading.order())
        .number("index", heading.index())
        .number("factor", found.factor())
        .text("copies", found.copies().toString())
        .vertices("cycle", found.cycle(), labels)
        .text("lcf", found.lcf().map(String::valueOf).orElse(null))
        .text("source", heading.source());
  }
}
