package hamcomp.input.terms;

import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.Numerals;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;

/**
 * A graph of GAP's package GRAPE. It lists the neighbours of one vertex in each orbit of a group,
 * and the generators of the group carry those to the other vertices.
 */
final class GrapeRecord {
  private GrapeRecord() {}

  static LabelledGraph graph(Term record) {
    int order = Numerals.order(field(record, "order").text());
    Term representatives = field(record, "representatives");
    if (field(record, "schreierVector").size() != order || representatives.size() > order) {
      throw record.error("the record's schreierVector or representatives contradict its order");
    }
    long[][] lists = NestedLists.expand(field(record, "adjacencies"), order);
    if (lists.length != representatives.size()) {
      throw record.error("the record must have one list of adjacencies for each representative");
    }
    TreeMap<Long, long[]> neighbours = new TreeMap<>();
    representatives.numbers().forEach(v -> neighbours.put(v, lists[neighbours.size()]));
    List<LongUnaryOperator> generators =
        lists.length == order ? List.of() : generators(field(record, "group"), order);
    for (Deque<Long> queue = new ArrayDeque<>(neighbours.keySet()); !queue.isEmpty(); ) {
      long v = queue.remove();
      long[] list = neighbours.getOrDefault(v, new long[0]);
      for (LongUnaryOperator g : generators) {
        if (!neighbours.containsKey(g.applyAsLong(v))) {
          neighbours.put(g.applyAsLong(v), Arrays.stream(list).map(g).toArray());
          queue.add(g.applyAsLong(v));
        }
      }
    }
    if (neighbours.size() != order || neighbours.subMap(1L, order + 1L).size() != order) {
      throw record.error("the orbits of the representatives are not the vertices 1 to " + order);
    }
    return NestedLists.graph(
        neighbours.values().toArray(long[][]::new), 1, false, v -> record.line());
  }

  private static Term field(Term record, String name) {
    Term value = record.field(name);
    if (value == null) {
      String cause = "a GRAPE record needs the field '" + name + "'";
      throw record.field("adjacencies") == null ? record.noGraph(cause) : record.error(cause);
    }
    // nauty's listg wraps some lists in Immutable(...).
    List<Term> wrapped = arguments(value, "Immutable");
    return wrapped.size() == 1 ? wrapped.get(0) : value;
  }

  /** Returns the arguments if the term is a call whose name matches, and otherwise none. */
  private static List<Term> arguments(Term term, String name) {
    return term instanceof Term.Call call && call.name().matches(name)
        ? call.arguments()
        : List.of();
  }

  private static List<LongUnaryOperator> generators(Term group, int order) {
    // GAP prints the group of a complete graph by name. One cycle in it reaches every vertex.
    for (Term points : arguments(group, "Sym(metricGroup)?")) {
      if (points.isNumber()
          ? points.number() == order
          : points.size() == order && points.numbers().allMatch(v -> v >= 1 && v <= order)) {
        return List.of(v -> v % order + 1);
      }
    }
    List<Term> given = arguments(group, "Group");
    if (given.isEmpty()) {
      throw group.error(
          "the group is not given by generators; print List(Vertices(g), v -> Adjacency(g, v))");
    }
    return (given.get(0).bracket() == '[' ? given.get(0).items() : given)
        .stream().map(GrapeRecord::permutation).toList();
  }

  private static LongUnaryOperator permutation(Term cycles) {
    Map<Long, Long> images = new HashMap<>();
    for (Term cycle :
        cycles instanceof Term.Call product && product.name().isEmpty()
            ? product.groups()
            : List.of(cycles)) {
      List<Term> points = cycle.items();
      for (int i = 0; i < points.size(); i++) {
        images.put(points.get(i).number(), points.get((i + 1) % points.size()).number());
      }
    }
    return v -> images.getOrDefault(v, v);
  }
}
