package hamcomp.report;

import hamcomp.compression.Result;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;

/** What the output says of one graph. */
public sealed interface Report {
  /** Returns what identifies the graph. */
  Heading heading();

  /** Returns {@code exact}, {@code bounded} or {@code error}. */
  String status();

  /** A value or bounds, with the labels in which to show the cycle. */
  record Solved(@Override Heading heading, Result result, Labels labels) implements Report {
    @Override
    public String status() {
      return result.isExact() ? "exact" : "bounded";
    }
  }

  /** No result, and why. */
  record Failed(@Override Heading heading, String message) implements Report {
    @Override
    public String status() {
      return "error";
    }
  }
}
