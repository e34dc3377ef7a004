package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Graphs as Magma prints them: {@code Graph}, {@code Vertex Neighbours}, and a row for each. */
public final class MagmaTableParser implements EntryParser<LabelledGraph> {
  private static final Pattern KIND = Pattern.compile("(Multi)?([Gg]raph|[Dd]igraph)");
  private static final Pattern COLUMNS = Pattern.compile("Vertex\\s++Neighbours");

  private final Lines lines;

  public MagmaTableParser(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether the line, which is so many lines ahead, begins such a table. */
  public static boolean begins(Lines lines, int distance) {
    Line line = lines.at(distance);
    Line columns = KIND.matcher(line.head()).matches() ? lines.peek(distance + 1) : line;
    Line row =
        columns == null || !COLUMNS.matcher(columns.head()).matches()
            ? null
            : lines.peek(distance + 1);
    return row != null && (!line.equals(columns) || row.head().endsWith(";"));
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line first = lines.peekContent();
    if (first == null) {
      return null;
    }
    lines.nextIf(line -> KIND.matcher(line.head()).matches());
    lines.nextIf(line -> COLUMNS.matcher(line.head()).matches());
    Deque<Line> body = lines.takeWhile(line -> !begins(lines, 0));
    // The brackets and commas of a printed sequence of graphs stand on lines of their own.
    body.removeIf(line -> line.head().equals("]"));
    try {
      LabelledGraph graph = ClosedRows.read(body, NeighbourLists.Promise.BOTH_ENDS);
      return graph.entry(first.number(), "a graph printed by Magma");
    } catch (InputException e) {
      return PendingEntry.failed(first.number(), -1, e);
    }
  }
}
