package hamcomp.report;

import hamcomp.compression.Result;
import hamcomp.format.Printable;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;

/** What the output says of one graph. */
public sealed interface Report {
  /** Returns what identifies the graph. */
  Heading heading();

  /** Returns {@code exact}, {@code bounded} or {@code error}. */
  String status();

  /** Returns what people call a graph, such as {@code census.s6: graph (24, 1)}. */
  static String nameOf(Heading heading) {
    String name = "graph (" + heading.order() + ", " + heading.index() + ")";
    return (heading.source() == null ? "" : Printable.of(heading.source()) + ": ")
        + (heading.order() < 0 ? "graph of unknown order" : name);
  }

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
