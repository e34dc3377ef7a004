package hamcomp.report;

import hamcomp.compression.ClassReport;
import hamcomp.compression.ClassReport.Verdict;
import hamcomp.compression.Result;
import hamcomp.format.Printable;
import hamcomp.graph.Divisors;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The text format: the value, its witness, and what rules out each larger order. */
final class TextReport {
  /** Beyond this order the rotation is given by its step alone. */
  private static final int MAX_ORDER_FOR_ORBITS = 120;

  private final StringBuilder text = new StringBuilder();

  private TextReport() {}

  static String of(Report report) {
    TextReport page = new TextReport();
    Heading heading = report.heading();
    String name = Report.nameOf(heading);
    if (report instanceof Report.Solved solved) {
      page.line(name + ": " + headline(solved.result()));
      if (heading.format() != null) {
        page.field("read as", heading.format());
      }
      page.witness(solved.result(), solved.labels());
      page.largerOrders(solved.result());
    } else if (report instanceof Report.Failed failed) {
      page.line(name + ": error");
      page.field("cause", failed.message());
    }
    return page.text.toString();
  }

  private static String headline(Result result) {
    if (!result.isExact()) {
      return result.kappa() + " <= kappa <= " + result.upper() + " (bounded)";
    }
    return "kappa = "
        + result.kappa()
        + (result.kappa() == 0 ? " (exact: not Hamiltonian)" : " (exact)");
  }

  private void witness(Result result, Labels labels) {
    int n = result.graph().order();
    field(
        "graph",
        count(n, "vertex", "vertices")
            + ", "
            + count(result.graph().size(), "edge", "edges")
            + result
                .groupOrder()
                .map(order -> ", automorphism group of order " + order)
                .orElse(""));
    result.lcf().ifPresent(code -> field("LCF code", code.toString()));
    if (result.cycle().isEmpty()) {
      return;
    }
    int[] cycle = result.cycle().orElseThrow();
    field("cycle", vertices(cycle, 0, 1, labels));
    int step = n / result.kappa();
    StringBuilder rotation =
        new StringBuilder(
            step == n ? "the identity" : count(step, "step", "steps") + " along the cycle");
    for (int i = 0; i < step && step < n && n <= MAX_ORDER_FOR_ORBITS; i++) {
      rotation.append(i == 0 ? ", (" : "(").append(vertices(cycle, i, step, labels)).append(')');
    }
    field("rotation", rotation.toString());
  }

  static String vertices(int[] cycle, int from, int step, Labels labels) {
    StringJoiner list = new StringJoiner(" ");
    for (int i = from; i < cycle.length; i += step) {
      String label = labels.get(cycle[i]);
      boolean clear = label.indexOf(' ') < 0 || (label.startsWith("(") && label.endsWith(")"));
      list.add(clear ? label : '"' + label + '"');
    }
    return list.toString();
  }

  private void largerOrders(Result result) {
    int n = result.graph().order();
    if (n < 3) {
      field("reason", "a cycle needs at least 3 vertices");
      return;
    }
    List<ClassReport> all = result.classes();
    boolean noCycle = all.stream().anyMatch(c -> c.order() == 1 && c.verdict() == Verdict.REFUTED);
    List<String> absent = new ArrayList<>();
    for (int order : Divisors.descending(n)) {
      if (order <= result.kappa()) {
        break;
      }
      List<ClassReport> classes = all.stream().filter(c -> c.order() == order).toList();
      boolean open = result.undecided().contains(order);
      if (classes.isEmpty() && !open) {
        absent.add(Integer.toString(order));
        continue;
      }
      absent(absent, noCycle);
      classes(order, classes);
      if (open && classes.stream().noneMatch(c -> c.verdict() == Verdict.UNDECIDED)) {
        field("order " + order, "open: not all automorphisms of this order were examined");
      }
    }
    absent(absent, noCycle);
    if (result.kappa() == n) {
      field("reason", "kappa divides the number of vertices, so no order is larger");
    }
  }

  /** A graph with no cycle at all may have rotations that nobody had to look at. */
  private void absent(List<String> orders, boolean noCycle) {
    if (!orders.isEmpty()) {
      field(
          (orders.size() == 1 ? "order " : "orders ") + String.join(", ", orders),
          noCycle
              ? "ruled out: there is no Hamiltonian cycle to rotate"
              : "ruled out: there is no semiregular automorphism of "
                  + (orders.size() == 1 ? "this order" : "these orders"));
      orders.clear();
    }
  }

  private void classes(int order, List<ClassReport> classes) {
    Map<String, Integer> alike = new LinkedHashMap<>();
    for (ClassReport report : classes) {
      String verdict =
          switch (report.verdict()) {
            case REFUTED -> "ruled out (" + report.method() + ")";
            case UNDECIDED -> "open";
            case LIFTS -> "lifts";
          };
      alike.merge(verdict + ": " + report.reason(), 1, Integer::sum);
    }
    alike.forEach(
        (why, many) ->
            field(
                "order " + order,
                (classes.size() == 1 ? "" : many + " of " + classes.size() + " classes ") + why));
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  private void field(String name, String value) {
    text.append("  ").append(name).append(':').append(" ".repeat(Math.max(1, 10 - name.length())));
    line(value);
  }

  private void line(String line) {
    text.append(Printable.of(line)).append('\n');
  }
}
