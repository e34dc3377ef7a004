package hamcomp.input;

import hamcomp.format.InputException;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses the formats that look like plain rows, and take several lines to recognise. */
final class ForeignLayouts {
  /** LGL's signature is spread over its first lines; so many show a few of its vertices. */
  private static final int LGL_SAMPLE = 200;

  private static final Pattern LGL_VERTEX = Pattern.compile("# (\\S++)");

  private ForeignLayouts() {}

  static void refuse(Lines lines, boolean fromNetworkX, String lastComment) {
    Line first = lines.peekContent();
    Matcher vertex = LGL_VERTEX.matcher(lastComment);
    if (first != null && vertex.matches() && isLgl(lines, vertex.group(1))) {
      throw InputException.fatal(
          first.number(),
          "this is the LGL format, which is not read; have igraph write GML or an edge list");
    }
    List<Line> top = lines.sample(3);
    if (top.size() < 3) {
      return;
    }
    long line = top.get(0).number();
    if (top.get(0).head().matches("N=\\d++") && top.get(1).head().matches("(0:.*-1|1:.* 0)")) {
      throw InputException.fatal(
          line,
          "this is the format of the Edge Addition Planarity Suite, which is not read; delete the 0"
              + " or -1 that ends each row");
    }
    if (fromNetworkX
        && top.stream().anyMatch(row -> row.head().matches("(\\(.*\\)|\\S++)[\\s,]\\{('.*|\\})"))) {
      throw InputException.fatal(
          line, Phrases.viaNetworkX("NetworkX's multiline adjlist", "read_multiline_adjlist"));
    }
  }

  /** LGL heads the neighbours of a vertex with what looks like a comment, and no row repeats it. */
  private static boolean isLgl(Lines lines, String first) {
    Set<String> heads = new HashSet<>(Set.of(first));
    Set<String> neighbours = new HashSet<>();
    String vertex = first;
    for (int i = 0; i < LGL_SAMPLE; i++) {
      Line line = lines.peek(i);
      if (line == null) {
        break;
      }
      Matcher head = LGL_VERTEX.matcher(line.head());
      String[] words = Phrases.words(line.head());
      if (head.matches()) {
        vertex = head.group(1);
        heads.add(vertex);
      } else if (words.length > 2 || words[0].equals(vertex)) {
        return false;
      } else {
        neighbours.add(words[0]);
      }
    }
    boolean alike =
        heads.stream().allMatch(Numerals::isDigits)
            && neighbours.stream().allMatch(Numerals::isDigits);
    return heads.size() > 1 && (alike || !Collections.disjoint(heads, neighbours));
  }
}
