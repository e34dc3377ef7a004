package hamcomp.report;

import hamcomp.compression.ClassReport;
import hamcomp.compression.Result;
import hamcomp.graph.Permutations;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;

/** The fields of a result in jsonl and csv. Every record has all of them, in one order. */
final class ResultFields {
  private static final List<String> FIRST =
      List.of("n", "index", "status", "kappa", "upper", "undecided");
  private static final List<String> LAST =
      List.of("group_order", "lcf", "cycle", "rotation", "labels", "classes", "source", "error");

  private ResultFields() {}

  static List<String> names(List<String> extra) {
    List<String> names = new ArrayList<>(FIRST);
    names.addAll(extra);
    names.addAll(LAST);
    return names;
  }

  static Fields of(Report report, Fields extra) {
    Fields fields = new Fields(names(extra.names())).addAll(extra);
    Heading heading = report.heading();
    if (heading.order() >= 0) {
      fields.number("n", heading.order()).number("index", heading.index());
    }
    if (report instanceof Report.Solved solved) {
      setResult(fields, solved.result(), solved.labels());
    } else if (report instanceof Report.Failed failed) {
      fields.text("error", failed.message());
    }
    return fields.text("status", report.status()).text("source", heading.source());
  }

  private static void setResult(Fields fields, Result result, Labels labels) {
    fields.number("kappa", result.kappa()).number("upper", result.upper());
    fields.json("undecided", list(result.undecided(), String::valueOf));
    fields.json("classes", list(result.classes(), ResultFields::object));
    result.groupOrder().ifPresent(order -> fields.text("group_order", order.toString()));
    result.lcf().ifPresent(code -> fields.text("lcf", code.toString()));
    result.cycle().ifPresent(cycle -> fields.vertices("cycle", cycle, labels));
    result.rotation().ifPresent(images -> fields.vertices("rotation", images, labels));
    if (!labels.arePlain()) {
      fields.vertices("labels", Permutations.identity(result.graph().order()), labels);
    }
  }

  private static <T> String list(List<T> items, Function<T, String> toJson) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    items.forEach(item -> list.add(toJson.apply(item)));
    return list.toString();
  }

  private static String object(ClassReport report) {
    return new Fields(List.of())
        .number("order", report.order())
        .number("orbits", report.orbits())
        .text("verdict", report.verdict().name().toLowerCase(Locale.ROOT))
        .text("method", report.method())
        .toJson();
  }
}
