package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    Line line = Objects.requireNonNull(lines.peek(distance));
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
    for (Pattern heading : List.of(KIND, COLUMNS)) {
      Line line = lines.peekContent();
      if (line != null && heading.matcher(line.head()).matches()) {
        lines.next();
      }
    }
    List<Line> body = new ArrayList<>();
    for (Line line = lines.peekContent();
        line != null && !begins(lines, 0);
        line = lines.peekContent()) {
      // The brackets and commas of a printed sequence of graphs stand on lines of their own.
      if (!line.head().equals("]")) {
        body.add(line);
      }
      lines.next();
    }
    try {
      LabelledGraph graph = ClosedRows.read(body, NeighbourLists.Promise.BOTH_ENDS);
      return graph.entry(first.number(), "a graph printed by Magma");
    } catch (InputException e) {
      return PendingEntry.failed(first.number(), -1, e);
    }
  }
}
