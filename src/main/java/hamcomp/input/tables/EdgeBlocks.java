package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Several edge lists in one file, with nothing but blank lines or comments between them. */
final class EdgeBlocks {
  private static final String NAME = "one edge list in each block of lines";

  /** Fewer edges than a triangle's are a group of edges, not a graph. */
  private static final int FEWEST_EDGES = 3;

  private EdgeBlocks() {}

  static Interpretation read(Table table) {
    return read(table, gaps(table));
  }

  /** Returns the blocks as graphs, unless they look like parts of the one graph that is given. */
  static @Nullable Interpretation rival(Table table, LabelledGraph whole) {
    Interpretation blocks = tryToRead(table, gaps(table));
    if (blocks == null || shareEdges(table, whole, blocks)) {
      return blocks;
    }
    // Each graph of a collection numbers its vertices afresh, and is more than a matching or a
    // star.
    List<LabelledGraph> parts = blocks.graphs().stream().map(part -> part.recipe().get()).toList();
    boolean afresh =
        parts.stream()
            .allMatch(
                part ->
                    IntStream.range(0, part.graph().order())
                        .allMatch(v -> part.labels().get(v).equals(whole.labels().get(v))));
    return afresh
            && parts.stream()
                .map(LabelledGraph::graph)
                .noneMatch(graph -> 2 * graph.size() == graph.order())
            && !parts.stream().map(LabelledGraph::graph).allMatch(Shape::isStar)
        ? blocks
        : null;
  }

  /** Returns the row at which a second sorted list seems to begin without a gap, or 0. */
  static int secondList(Table table, LabelledGraph whole) {
    if (whole.graph().size() >= table.rows()) {
      return 0;
    }
    int[] starts =
        starts(
            table, row -> table.cell(row, 0) >= 0 && table.cell(row, 0) < table.cell(row - 1, 0));
    Interpretation parts = tryToRead(table, starts);
    return parts != null && shareEdges(table, whole, parts) ? starts[1] : 0;
  }

  private static int[] gaps(Table table) {
    return starts(table, row -> table.line(row) > table.line(row - 1) + 1);
  }

  /**
   * Returns whether the parts differ and have edges in common, other than an arc and its reverse.
   */
  private static boolean shareEdges(Table table, LabelledGraph whole, Interpretation parts) {
    int[] sizes =
        parts.graphs().stream().mapToInt(part -> part.recipe().get().graph().size()).toArray();
    int size = whole.graph().size();
    if (Arrays.stream(sizes).sum() == size || Arrays.stream(sizes).allMatch(part -> part == size)) {
      return false;
    }
    NamedEdges.Directions listed = EdgeList.edges(table, 0, 0, table.rows()).directions();
    return listed.repeated() > 0 || listed.oneWay() > 0;
  }

  private static @Nullable Interpretation tryToRead(Table table, int[] starts) {
    if (starts.length < 3
        || IntStream.range(1, starts.length)
            .anyMatch(i -> starts[i] - starts[i - 1] < FEWEST_EDGES)) {
      return null;
    }
    try {
      return read(table, starts);
    } catch (InputException notEdges) {
      return null;
    }
  }

  /** Returns the first row of each block, and then the number of rows. */
  private static int[] starts(Table table, IntPredicate begins) {
    return IntStream.rangeClosed(0, table.rows())
        .filter(row -> row == 0 || row == table.rows() || begins.test(row))
        .toArray();
  }

  private static Interpretation read(Table table, int[] starts) {
    if (table.width() > 3) {
      throw table.error(0, EdgeList.tooWide(table.width()));
    }
    List<PendingEntry<LabelledGraph>> graphs = new ArrayList<>();
    for (int i = 1; i < starts.length; i++) {
      NamedEdges edges = EdgeList.edges(table, 0, starts[i - 1], starts[i]);
      graphs.add(edges.build().entry(table.line(starts[i - 1]), NAME));
    }
    return new Interpretation(InputFormat.BLOCKS, NAME, graphs);
  }
}
