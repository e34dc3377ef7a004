package hamcomp.input.graphs;

import hamcomp.format.BoundedInts;
import hamcomp.format.InputException;
import hamcomp.input.text.Field;
import hamcomp.input.text.PendingEntry;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose file declares each vertex by an id and lets the edges refer to those, in any order.
 * The first complaint waits until the end, so that a parser can go on to the next graph.
 */
public final class DeclaredGraph {
  private final LabelCodes ids = new LabelCodes();
  private final BoundedInts vertices = new BoundedInts();
  private final BitSet declared = new BitSet();
  private final Map<Integer, String> labels = new HashMap<>();
  private final BoundedInts ends = new BoundedInts();
  private final BoundedInts lineOffsets = new BoundedInts();
  private final long firstLine;
  private @Nullable InputException failure;

  public DeclaredGraph(long firstLine) {
    this.firstLine = firstLine;
  }

  public void vertex(long line, @Nullable Field id, @Nullable String label) {
    int code = id == null ? 0 : ids.code(id);
    if (id == null || declared.get(LabelCodes.slot(code))) {
      fail(line, id == null ? "a node has no id" : "two nodes have the id " + ids.quoted(code));
      return;
    }
    declared.set(LabelCodes.slot(code));
    vertices.add(code);
    if (label != null && !label.equals(id.text())) {
      labels.put(code, label);
    }
  }

  public void edge(long line, @Nullable Field source, @Nullable Field target) {
    if (source == null || target == null) {
      fail(line, "an edge lacks its source or its target");
      return;
    }
    ends.add(ids.code(source), ids.code(target));
    lineOffsets.add((int) (line - firstLine));
  }

  public void fail(long line, String cause) {
    failure = failure == null ? new InputException(line, cause) : failure;
  }

  public int order() {
    return vertices.size();
  }

  /** Declares the ends of the edges, for a file that lists no vertices. */
  public void declareEnds() {
    ends.stream()
        .filter(end -> !declared.get(LabelCodes.slot(end)))
        .forEach(end -> vertex(firstLine, new Field(ids.text(end), false), null));
  }

  /** Returns the edges, between labels if those tell the vertices apart, and else between ids. */
  public NamedEdges edges(boolean mayCountNodes) {
    if (failure != null) {
      throw failure;
    }
    IntUnaryOperator number = ids.numbering(IntStream.concat(vertices.stream(), ends.stream()));
    vertices.replaceAll(number);
    ends.replaceAll(number);
    IntPredicate isVertex = LabelCodes.setOf(vertices.stream());
    IntFunction<String> label = id -> labels.getOrDefault(id, ids.text(id));
    boolean named =
        !labels.isEmpty()
            && labels.values().stream()
                .noneMatch(text -> text.isEmpty() || text.indexOf('\ufffd') >= 0)
            && vertices.stream().map(id -> ids.code(label.apply(id))).distinct().count() == order();
    IntUnaryOperator name = id -> named ? ids.code(new Field(label.apply(id), true)) : id;
    // d3 and old NetworkX refer to a node by its position, which shows if the ids are words.
    boolean positions =
        mayCountNodes
            && vertices.stream().noneMatch(ids::isInteger)
            && ends.stream().allMatch(end -> end >= 0 && end < order());
    NamedEdges edges = new NamedEdges(ids);
    vertices.stream().map(name).forEach(edges::vertex);
    int[] pair = new int[2];
    for (int edge = 0; edge < lineOffsets.size(); edge++) {
      try {
        for (int i = 0; i < 2; i++) {
          int end = positions ? vertices.get(ends.get(2 * edge + i)) : ends.get(2 * edge + i);
          if (!isVertex.test(end)) {
            throw new InputException(
                "an edge ends at " + ids.quoted(end) + ", which is no node; list it among them");
          }
          pair[i] = name.applyAsInt(end);
        }
        edges.add(pair[0], pair[1]);
      } catch (InputException e) {
        throw e.at(firstLine + lineOffsets.get(edge));
      }
    }
    return edges;
  }

  /** Returns the entry of the graph. The remedy says how to mark it as undirected, if it is not. */
  public PendingEntry<LabelledGraph> entry(String format, @Nullable String remedy) {
    try {
      NamedEdges edges = edges(false);
      return (remedy == null ? edges.build() : edges.buildFromArcs(remedy))
          .entry(firstLine, format);
    } catch (InputException e) {
      return PendingEntry.failed(firstLine, order(), e);
    }
  }
}
