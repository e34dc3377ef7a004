package hamcomp.input.graphs;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.files.NaturalOrder;
import hamcomp.input.text.Field;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Builds a graph from labels. They are sorted, so the order of the edges does not affect the
 * result. An edge keeps its direction until then, since a format may promise both.
 */
public final class NamedEdges {
  /**
   * How the edges were listed.
   *
   * @param repeated how many repeat an earlier one in the same direction
   * @param oneWay how many were not listed in the other direction too
   * @param firstOneWay the position of the first of those
   */
  public record Directions(int repeated, int oneWay, int firstOneWay) {}

  private final LabelCodes codes;
  private final BoundedInts vertices = new BoundedInts();
  private final BitSet known = new BitSet();
  private final BoundedInts ends = new BoundedInts();

  public NamedEdges() {
    this(new LabelCodes());
  }

  public NamedEdges(LabelCodes codes) {
    this.codes = codes;
  }

  public LabelCodes codes() {
    return codes;
  }

  /** Adds a vertex, and returns whether it is new. */
  public boolean vertex(int code) {
    if (has(code)) {
      return false;
    }
    String label = code < 0 ? codes.text(code) : "0";
    if (!codes.isQuoted(code) && (label.isEmpty() || label.startsWith("\""))) {
      throw new InputException(
          label.isEmpty()
              ? "a vertex has an empty label"
              : "the quotes of " + Phrases.quote(label) + " do not pair up");
    }
    if (label.indexOf('\ufffd') >= 0 || label.indexOf('\0') >= 0) {
      throw new InputException(
          "the label " + Phrases.quote(label) + " is not UTF-8 text; save the file as UTF-8");
    }
    if (vertices.size() == Graph.MAX_ORDER) {
      throw new InputException("the graph is over the limit of " + Graph.MAX_ORDER + " vertices");
    }
    known.set(LabelCodes.slot(code));
    vertices.add(code);
    return true;
  }

  public boolean vertex(Field label) {
    return vertex(codes.code(label));
  }

  public void add(int u, int v) {
    if (u == v) {
      throw InputException.loop(codes.quoted(u));
    }
    vertex(u);
    vertex(v);
    ends.add(u, v);
  }

  /** Returns whether there are so many vertices, or numbers that isolated ones fill up to that. */
  public boolean fits(long order) {
    long end = order + (has(0) ? 0 : 1);
    return order == order()
        || (order <= Graph.MAX_ORDER && vertices().allMatch(v -> v >= 0 && v < end));
  }

  /** Adds the isolated vertices of a stated order, and returns whether the labels fit it. */
  public boolean fillTo(long order) {
    boolean fits = fits(order);
    for (int v = has(0) ? 0 : 1; fits && order() < order; v++) {
      vertex(v);
    }
    return fits;
  }

  /** Returns these edges with {@code 2} for {@code 2.0}, if all labels are such numbers. */
  public NamedEdges withNumbers() {
    IntUnaryOperator number = codes.numbering(vertices());
    if (vertices().allMatch(v -> number.applyAsInt(v) == v)) {
      return this;
    }
    NamedEdges numbered = new NamedEdges(codes);
    vertices().map(number).forEach(numbered::vertex);
    IntStream.range(0, size())
        .forEach(i -> numbered.add(number.applyAsInt(tail(i)), number.applyAsInt(head(i))));
    return numbered;
  }

  public boolean has(int code) {
    return known.get(LabelCodes.slot(code));
  }

  public IntStream vertices() {
    return vertices.stream();
  }

  public int order() {
    return vertices.size();
  }

  /** Returns how many edges were added, counting repeats. */
  public int size() {
    return ends.size() / 2;
  }

  public int tail(int edge) {
    return ends.get(2 * edge);
  }

  public int head(int edge) {
    return ends.get(2 * edge + 1);
  }

  public Directions directions() {
    long[] arcs = new long[size()];
    Arrays.setAll(arcs, i -> arc(tail(i), head(i)));
    Arrays.sort(arcs);
    int repeated = 0;
    int oneWay = 0;
    int first = -1;
    for (int i = arcs.length - 1; i >= 0; i--) {
      repeated += i > 0 && arcs[i] == arcs[i - 1] ? 1 : 0;
      if (Arrays.binarySearch(arcs, arc(head(i), tail(i))) < 0) {
        oneWay++;
        first = i;
      }
    }
    return new Directions(repeated, oneWay, first);
  }

  private static long arc(int u, int v) {
    return ((long) u << Integer.SIZE) | Integer.toUnsignedLong(v);
  }

  /** Returns the graph of a file that calls its edges directed, if each comes with its reverse. */
  public LabelledGraph buildFromArcs(String remedy) {
    int lone = directions().firstOneWay();
    if (lone >= 0) {
      throw new InputException(
          "the graph is directed, and the arc from %s to %s has no reverse; if directions mean nothing here, %s"
              .formatted(codes.quoted(tail(lone)), codes.quoted(head(lone)), remedy));
    }
    return build();
  }

  public LabelledGraph build() {
    int[] sorted = vertices().toArray();
    Arrays.sort(sorted);
    int n = sorted.length;
    boolean run = n > 0 && sorted[0] >= 0 && sorted[n - 1] - sorted[0] == n - 1;
    int[] numbered = new int[ends.size()];
    Arrays.setAll(
        numbered, i -> run ? ends.get(i) - sorted[0] : Arrays.binarySearch(sorted, ends.get(i)));
    if (run && sorted[0] <= 1) {
      return new LabelledGraph(
          Graph.of(n, numbered), sorted[0] == 0 ? Labels.FROM_ZERO : Labels.FROM_ONE);
    }
    List<String> labels = new ArrayList<>(Arrays.stream(sorted).mapToObj(codes::text).toList());
    if (n > 0 && sorted[0] < 0) {
      sort(labels);
      int[] rank = new int[n];
      for (int v = 0; v < n; v++) {
        rank[Arrays.binarySearch(sorted, codes.code(labels.get(v)))] = v;
      }
      Arrays.setAll(numbered, i -> rank[numbered[i]]);
    }
    return new LabelledGraph(Graph.of(n, numbered), Labels.of(labels));
  }

  private static void sort(List<String> labels) {
    if (labels.stream().allMatch(Numerals::isInteger)) {
      labels.sort(Comparator.comparingLong(Long::parseLong));
      return;
    }
    Map<String, String> byKey = new TreeMap<>();
    labels.forEach(label -> byKey.put(NaturalOrder.key(label), label));
    labels.clear();
    labels.addAll(byKey.values());
  }
}
