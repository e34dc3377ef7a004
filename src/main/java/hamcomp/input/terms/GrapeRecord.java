package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NumberedEdges;
import hamcomp.input.text.Numerals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * A graph of GAP's package GRAPE, which lists the neighbours of one vertex in each orbit of a
 * group.
 */
final class GrapeRecord {
  private GrapeRecord() {}

  static LabelledGraph graph(Term record) {
    int order = Numerals.order(field(record, "order").text());
    // The record is as long as its graph has vertices, so a short one cannot announce a large
    // graph.
    if (field(record, "schreierVector").size() != order
        || field(record, "representatives").size() > order) {
      throw record.error("the record's schreierVector or representatives contradict its order");
    }
    long[] representatives = field(record, "representatives").numbers().toArray();
    long[][] lists = NestedLists.expand(field(record, "adjacencies").items(), order);
    if (lists.length != representatives.length) {
      throw record.error("the record must have one list of adjacencies for each representative");
    }
    Map<Long, long[]> neighbours = new HashMap<>();
    for (int i = 0; i < lists.length; i++) {
      neighbours.put(representatives[i], lists[i]);
    }
    List<Map<Long, Long>> generators =
        lists.length == order ? List.of() : generators(field(record, "group"), order);
    Deque<Long> queue = new ArrayDeque<>(neighbours.keySet());
    NumberedEdges edges = new NumberedEdges(1, order);
    while (!queue.isEmpty()) {
      long v = queue.remove();
      long[] list = neighbours.getOrDefault(v, new long[0]);
      edges.check(v);
      Arrays.stream(list).forEach(w -> edges.add(v, w));
      for (Map<Long, Long> g : generators) {
        long image = g.getOrDefault(v, v);
        if (!neighbours.containsKey(image)) {
          neighbours.put(image, Arrays.stream(list).map(w -> g.getOrDefault(w, w)).toArray());
          queue.add(image);
        }
      }
    }
    LabelledGraph graph = edges.build();
    if (neighbours.size() != order || 2 * graph.graph().size() != edges.size()) {
      throw record.error("the record describes no undirected graph on all its vertices");
    }
    return graph;
  }

  private static Term field(Term record, String name) {
    Term value = record.field(name);
    if (value == null) {
      String cause = "a GRAPE record needs the field '" + name + "'";
      throw record.field("adjacencies") == null
          ? InputException.noGraph(record.line(), cause)
          : record.error(cause);
    }
    // nauty's listg wraps some lists in Immutable(...).
    return value instanceof Term.Chain call
            && call.parts().get(0) instanceof Term.Word function
            && function.text().equals("Immutable")
            && call.parts().get(1).size() == 1
        ? call.parts().get(1).items().get(0)
        : value;
  }

  /**
   * GAP prints the group of a complete or an empty graph by its name. One cycle in it reaches every
   * vertex.
   */
  private static List<Map<Long, Long>> symmetric(int order) {
    Map<Long, Long> cycle = new HashMap<>();
    LongStream.rangeClosed(1, order).forEach(v -> cycle.put(v, v % order + 1));
    return List.of(cycle);
  }

  private static List<Map<Long, Long>> generators(Term group, int order) {
    if (group instanceof Term.Chain call
        && call.parts().get(0).text().matches("Sym(metricGroup)?")
        && call.parts().get(1).size() == 1) {
      Term points = call.parts().get(1).items().get(0);
      if (points.isNumber()
          ? points.number() == order
          : points.size() == order && points.numbers().allMatch(v -> v >= 1 && v <= order)) {
        return symmetric(order);
      }
    }
    if (!(group instanceof Term.Chain call)
        || !call.parts().get(0).text().equals("Group")
        || call.parts().get(1).size() == 0) {
      throw group.error(
          "the group is not given by generators; print List(Vertices(g), v -> Adjacency(g, v))");
    }
    List<Map<Long, Long>> generators = new ArrayList<>();
    List<Term> arguments = call.parts().get(1).items();
    boolean listed = arguments.get(0) instanceof Term.Group list && list.bracket() == '[';
    for (Term generator : listed ? arguments.get(0).items() : arguments) {
      Map<Long, Long> images = new HashMap<>();
      for (Term cycle :
          generator instanceof Term.Chain chain ? chain.parts() : List.of(generator)) {
        List<Term> points = cycle.items();
        for (int i = 0; i < points.size(); i++) {
          images.put(points.get(i).number(), points.get((i + 1) % points.size()).number());
        }
      }
      generators.add(images);
    }
    return generators;
  }
}
