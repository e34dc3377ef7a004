package hamcomp.report;

import hamcomp.compression.Result;
import hamcomp.graph.Permutations;
import hamcomp.input.Heading;
import hamcomp.input.graphs.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields that jsonl and csv share. Every record has all of them, in one order. */
final class Fields {
  private static final List<String> FIRST =
      List.of("n", "index", "status", "kappa", "upper", "undecided");
  private static final List<String> LAST =
      List.of("group_order", "lcf", "cycle", "rotation", "labels", "classes", "source", "error");

  private static final List<String> USUAL = names(List.of());

  private Fields() {}

  static List<String> names(Collection<String> extra) {
    List<String> names = new ArrayList<>(FIRST);
    names.addAll(extra);
    names.addAll(LAST);
    return names;
  }

  static Map<String, FieldValue> of(Report report, Map<String, FieldValue> extra) {
    Map<String, FieldValue> fields = new LinkedHashMap<>(2 * (USUAL.size() + extra.size()));
    for (String name : extra.isEmpty() ? USUAL : names(extra.keySet())) {
      fields.put(name, extra.getOrDefault(name, FieldValue.NONE));
    }
    Heading heading = report.heading();
    if (heading.order() >= 0) {
      fields.put("n", FieldValue.of(heading.order()));
      fields.put("index", FieldValue.of(heading.index()));
    }
    fields.put("status", FieldValue.of(report.status()));
    fields.put("source", FieldValue.of(heading.source()));
    if (report instanceof Report.Solved solved) {
      putResult(fields, solved.result(), solved.labels());
    } else if (report instanceof Report.Failed failed) {
      fields.put("error", FieldValue.of(failed.message()));
    }
    return fields;
  }

  private static void putResult(Map<String, FieldValue> fields, Result result, Labels labels) {
    fields.put("kappa", FieldValue.of(result.kappa()));
    fields.put("upper", FieldValue.of(result.upper()));
    fields.put("undecided", new FieldValue.Orders(result.undecided()));
    fields.put("classes", new FieldValue.Classes(result.classes()));
    result
        .groupOrder()
        .ifPresent(order -> fields.put("group_order", FieldValue.of(order.toString())));
    result.lcf().ifPresent(code -> fields.put("lcf", FieldValue.of(code.toString())));
    result.cycle().ifPresent(cycle -> fields.put("cycle", new FieldValue.Vertices(cycle, labels)));
    result
        .rotation()
        .ifPresent(images -> fields.put("rotation", new FieldValue.Vertices(images, labels)));
    if (!labels.arePlain()) {
      fields.put(
          "labels", new FieldValue.Vertices(Permutations.identity(result.graph().order()), labels));
    }
  }
}
