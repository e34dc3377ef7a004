package hamcomp.format;

import hamcomp.compression.Result;
import hamcomp.graph.Permutations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields that jsonl and csv share. Every record has all of them, in one order. */
final class Fields {
  private static final List<String> FIRST =
      List.of("n", "index", "status", "kappa", "upper", "undecided");
  private static final List<String> LAST =
      List.of("group_order", "lcf", "cycle", "rotation", "labels", "classes", "source", "error");

  private Fields() {}

  static List<String> names(List<String> extra) {
    List<String> names = new ArrayList<>(FIRST);
    names.addAll(extra);
    names.addAll(LAST);
    return names;
  }

  static Map<String, Value> of(Report report, Map<String, Value> extra) {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (String name : names(List.copyOf(extra.keySet()))) {
      fields.put(name, extra.getOrDefault(name, Value.NONE));
    }
    Heading heading = report.heading();
    if (heading.order() >= 0) {
      fields.put("n", Value.of(heading.order()));
      fields.put("index", Value.of(heading.index()));
    }
    fields.put("status", Value.of(report.status()));
    fields.put("source", Value.of(heading.source()));
    if (report instanceof Report.Solved solved) {
      putResult(fields, solved.result(), solved.labels());
    } else if (report instanceof Report.Failed failed) {
      fields.put("error", Value.of(failed.message()));
    }
    return fields;
  }

  private static void putResult(Map<String, Value> fields, Result result, Labels labels) {
    fields.put("kappa", Value.of(result.kappa()));
    fields.put("upper", Value.of(result.upper()));
    fields.put("undecided", new Value.Orders(result.undecided()));
    fields.put("classes", new Value.Classes(result.classes()));
    result.groupOrder().ifPresent(order -> fields.put("group_order", Value.of(order.toString())));
    result.lcf().ifPresent(code -> fields.put("lcf", Value.of(code.toString())));
    result.cycle().ifPresent(cycle -> fields.put("cycle", new Value.Vertices(cycle, labels)));
    result
        .rotation()
        .ifPresent(images -> fields.put("rotation", new Value.Vertices(images, labels)));
    if (!labels.arePlain()) {
      fields.put(
          "labels", new Value.Vertices(Permutations.identity(result.graph().order()), labels));
    }
  }
}
