package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.Line;
import hamcomp.input.text.Phrases;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rows of a vertex and its neighbours that end in a semicolon, and so may be wrapped anywhere. */
public final class ClosedRows {
  private static final Pattern TOKEN = Pattern.compile(";|\\{[^{}]*+\\}|<[^<>]*+>|[^\\s:;]++");

  private ClosedRows() {}

  public static LabelledGraph read(Deque<Line> body, NeighbourLists.Promise promise) {
    LabelCodes codes = new LabelCodes();
    NeighbourLists lists = new NeighbourLists(codes);
    boolean open = false;
    for (Line line : body) {
      if (open && line.head().contains(":")) {
        throw line.error("the row before this one does not end in ';'");
      }
      for (Matcher token = TOKEN.matcher(Phrases.withoutComment(line.text())); token.find(); ) {
        boolean end = token.group().equals(";");
        if (!end && open) {
          lists.neighbour(codes.code(token.group()));
        } else if (!end) {
          lists.row(codes.code(token.group()), line.number());
        }
        open = !end;
      }
    }
    if (open) {
      throw body.getLast().error("the last row does not end in ';'; is the file cut?");
    }
    if (lists.rows() == 0) {
      throw new InputException("there are no rows of neighbours");
    }
    lists.requireRows();
    return lists.build(promise);
  }
}
