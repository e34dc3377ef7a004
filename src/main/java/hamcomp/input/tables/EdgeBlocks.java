package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.InputFormat;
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
    if (table.width() > 3) {
      throw table.error(0, EdgeList.tooWide(table.width()));
    }
    int[] starts = starts(table, row -> table.line(row) > table.line(row - 1) + 1);
    List<LabelledGraph> parts = parts(table, starts);
    return new Interpretation(
        InputFormat.BLOCKS,
        NAME,
        IntStream.range(0, parts.size())
            .mapToObj(i -> parts.get(i).entry(table.line(starts[i]), NAME))
            .toList());
  }

  /** Returns the blocks as graphs, unless they look like parts of the one graph that is given. */
  static @Nullable Interpretation rival(Table table, LabelledGraph whole) {
    List<LabelledGraph> parts =
        graphs(table, starts(table, row -> table.line(row) > table.line(row - 1) + 1));
    // Each graph of a collection numbers its vertices afresh, and is no mere matching or star.
    boolean afresh =
        parts.stream()
                .allMatch(
                    part ->
                        2 * part.graph().size() != part.graph().order() && startsAlike(part, whole))
            && !parts.stream().allMatch(part -> Shape.isStar(part.graph()));
    return afresh || shareEdges(table, whole.graph(), parts) ? read(table) : null;
  }

  /** Returns the row at which a second sorted list seems to begin without a gap, or 0. */
  static int secondList(Table table, Graph whole) {
    if (whole.size() >= table.rows()) {
      return 0;
    }
    int[] starts =
        starts(
            table, row -> table.cell(row, 0) >= 0 && table.cell(row, 0) < table.cell(row - 1, 0));
    return shareEdges(table, whole, graphs(table, starts)) ? starts[1] : 0;
  }

  private static boolean startsAlike(LabelledGraph part, LabelledGraph whole) {
    return IntStream.range(0, part.graph().order())
        .allMatch(v -> part.labels().get(v).equals(whole.labels().get(v)));
  }

  /** Returns whether the parts differ and share more than an edge that is written both ways. */
  private static boolean shareEdges(Table table, Graph whole, List<LabelledGraph> parts) {
    int[] sizes = parts.stream().mapToInt(part -> part.graph().size()).toArray();
    if (Arrays.stream(sizes).sum() == whole.size()
        || Arrays.stream(sizes).allMatch(size -> size == whole.size())) {
      return false;
    }
    NamedEdges.Directions listed = EdgeList.edges(table, 0, 0, table.rows()).directions();
    return listed.repeated() > 0 || listed.oneWay() > 0;
  }

  /** Returns the graph of each block, or none unless there are several that can be graphs. */
  private static List<LabelledGraph> graphs(Table table, int[] starts) {
    try {
      return starts.length > 2
              && IntStream.range(1, starts.length)
                  .allMatch(i -> starts[i] - starts[i - 1] >= FEWEST_EDGES)
          ? parts(table, starts)
          : List.of();
    } catch (InputException notEdges) {
      return List.of();
    }
  }

  private static List<LabelledGraph> parts(Table table, int[] starts) {
    return IntStream.range(1, starts.length)
        .mapToObj(i -> EdgeList.edges(table, 0, starts[i - 1], starts[i]).build())
        .toList();
  }

  /** Returns the first row of each block, and then the number of rows. */
  private static int[] starts(Table table, IntPredicate begins) {
    return IntStream.rangeClosed(0, table.rows())
        .filter(row -> row == 0 || row == table.rows() || begins.test(row))
        .toArray();
  }
}
