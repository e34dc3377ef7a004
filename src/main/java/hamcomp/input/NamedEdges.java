package hamcomp.input;

import hamcomp.graph.EdgeBuffer;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Builds a graph from labels. They are sorted, so the order of the edges does not affect the
 * result.
 */
final class NamedEdges {

  private final Map<String, Integer> numbers = new HashMap<>();
  private final EdgeBuffer edges = new EdgeBuffer(16);

  int vertex(String text) {
    // An accented letter has two encodings, which look the same.
    String label = Excerpts.isDigits(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    Integer number = numbers.get(label);
    if (number != null) {
      return number;
    }
    if (label.isEmpty()) {
      throw new IllegalArgumentException("a vertex has an empty label");
    }
    if (label.indexOf('\ufffd') >= 0 || label.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "the label " + Excerpts.quote(label) + " is not UTF-8 text; save the file as UTF-8");
    }
    if (numbers.size() == Graph.MAX_ORDER) {
      throw new IllegalArgumentException(
          "the graph is over the limit of " + Graph.MAX_ORDER + " vertices");
    }
    numbers.put(label, numbers.size());
    return numbers.size() - 1;
  }

  void add(String u, String v) {
    int from = vertex(u);
    int to = vertex(v);
    if (from == to) {
      throw EdgeBuffer.loop(Excerpts.quote(u));
    }
    edges.add(from, to);
  }

  Set<String> labels() {
    return numbers.keySet();
  }

  /** Returns how many edges were added, counting repeats. */
  int size() {
    return edges.size();
  }

  LabelledGraph build() {
    // NumPy, pandas and spreadsheets write whole numbers as decimals.
    if (!labels().stream().allMatch(Excerpts::isInteger)
        && labels().stream().map(Excerpts::withoutFraction).allMatch(Excerpts::isInteger)) {
      String[] whole = new String[numbers.size()];
      numbers.forEach((label, number) -> whole[number] = Excerpts.withoutFraction(label));
      NamedEdges integers = new NamedEdges();
      Arrays.stream(whole).forEach(integers::vertex);
      int[] ends = edges.ends();
      for (int i = 0; i < ends.length; i += 2) {
        integers.add(whole[ends[i]], whole[ends[i + 1]]);
      }
      return integers.build();
    }
    List<String> labels = new ArrayList<>(labels());
    if (labels.stream().allMatch(Excerpts::isInteger)) {
      labels.sort(Comparator.comparingLong(Long::parseLong));
    } else {
      Map<String, String> sorted = new TreeMap<>();
      labels.forEach(label -> sorted.put(NaturalOrder.key(label), label));
      labels = new ArrayList<>(sorted.values());
    }
    int[] rank = Permutations.inverse(labels.stream().mapToInt(this::vertex).toArray());
    Graph graph = Graph.of(labels.size(), Permutations.product(edges.ends(), rank));
    return new LabelledGraph(graph, Labels.of(labels));
  }
}
