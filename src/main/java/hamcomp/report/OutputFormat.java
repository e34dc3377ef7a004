package hamcomp.report;

import hamcomp.compression.Result;
import hamcomp.input.Heading;
import java.util.List;

/** The ways to write results. The page {@code docs/formats.md} describes each. */
public enum OutputFormat {
  /** A paragraph for a person, which says why the value is optimal. Its wording may change. */
  TEXT,
  /** The census authors' {@code ! 24 1: [-5,5,-9,7,-7,9]^4}. */
  LCF,
  /** The census authors' {@code 24 1:4 !}. */
  COMPRESSION,
  /** One JSON object a line. */
  JSONL,
  /** The same fields as a table. */
  CSV;

  private static final Fields NO_FIELDS = new Fields(List.of());

  /** Returns what precedes the records, given the names of the fields that a command adds. */
  public String header(List<String> extra) {
    return this == CSV ? String.join(",", ResultFields.names(extra)) + "\n" : "";
  }

  /** Returns one record with its line end. */
  public String record(Report report) {
    return record(report, NO_FIELDS);
  }

  /** Returns one record with added fields. Only jsonl and csv have room for them. */
  public String record(Report report, Fields extra) {
    return switch (this) {
      case TEXT -> TextReport.of(report) + "\n";
      case LCF, COMPRESSION -> censusLine(report) + "\n";
      case JSONL -> ResultFields.of(report, extra).toJson() + "\n";
      case CSV -> ResultFields.of(report, extra).toCsv() + "\n";
    };
  }

  private String censusLine(Report report) {
    Heading heading = report.heading();
    StringBuilder line = new StringBuilder();
    if (!(report instanceof Report.Solved solved)) {
      return name(line.append("error "), heading).toString();
    }
    Result result = solved.result();
    if (this == COMPRESSION) {
      name(line, heading).append(result.kappa()).append(result.isExact() ? " !" : " ?");
      for (int order : result.undecided()) {
        line.append(' ').append(order);
      }
    } else if (result.kappa() == 0) {
      name(line.append(result.isExact() ? "# " : "? "), heading);
    } else {
      name(line.append(result.isExact() ? "! " : "? "), heading).append(' ');
      result
          .lcf()
          .ifPresentOrElse(line::append, () -> line.append("kappa ").append(result.kappa()));
    }
    return line.toString();
  }

  private static StringBuilder name(StringBuilder line, Heading heading) {
    return heading.order() < 0
        ? line.append("- -:")
        : line.append(heading.order()).append(' ').append(heading.index()).append(':');
  }
}
