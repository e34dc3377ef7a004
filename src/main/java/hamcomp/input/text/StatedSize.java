package hamcomp.input.text;

import hamcomp.graph.Graph;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers of vertices and edges that a title states, or 0. They show what the rows cannot: that
 * a vertex is isolated, or that the file was cut.
 */
public record StatedSize(int vertices, int edges) {
  /** A title of numbers alone, such as {@code 10 15} above rows that are written {@code 1 -- 2}. */
  private static final Pattern COUNTS =
      Pattern.compile("[(\\[]?(\\d{1,9}+)(?:[\\s,;]++(\\d{1,9}+)){0,2}?(?:\\s++0)?[)\\]]?");

  private static final Pattern LISTED =
      Pattern.compile(
          "(?i)(?:vertices|nodes|v)\\s*+[:=]\\s*+[\\[{]?(\\w++(?:[\\s,]++\\w++){2,}+)[\\]}]?");
  private static final Pattern VERTICES = count("vertices|nodes", "n|order|\\|?v\\|?");
  private static final Pattern EDGES = count("edges", "m|size|\\|?e\\|?");

  /** Matches "15 edges" and "edges: 15" as the first two groups, and "m = 15" as the third. */
  private static Pattern count(String nouns, String symbols) {
    String number = "(\\d{1,9}+)(?![\\w.])";
    String nounAfter = "(?<![\\w,.])%s (?:%s)\\b(?! of)".formatted(number, nouns);
    // In the middle of a sentence, "vertices 11 to 20" is no count.
    String nounBefore =
        "(?:(?:^|number of )(?:%1$s)|(?:%1$s) ?[:=])[\\s:=,]*+%2$s".formatted(nouns, number);
    String symbol = "(?<![^\\s,;(])(?:%s)[\\s:=,]++%s".formatted(symbols, number);
    return Pattern.compile("(?i)" + String.join("|", nounAfter, nounBefore, symbol));
  }

  /** Returns whether the line is counts without words. */
  public static boolean isCounts(Line line) {
    return COUNTS.matcher(line.head()).matches();
  }

  public static StatedSize of(Line title) {
    String text = title.head();
    Matcher counts = COUNTS.matcher(text);
    Matcher listed = LISTED.matcher(text);
    if (counts.matches()) {
      return new StatedSize(number(counts, 1), number(counts, 2));
    } else if (listed.matches()) {
      return new StatedSize(listed.group(1).split("[\\s,]++", -1).length, 0);
    }
    Matcher vertices = VERTICES.matcher(text);
    Matcher edges = EDGES.matcher(text);
    boolean both = vertices.find() && edges.find();
    return new StatedSize(stated(vertices, both), stated(edges, both));
  }

  /** A lone symbol after a name, as in "Prism, n=5", is a parameter of the family and no count. */
  private static int stated(Matcher count, boolean both) {
    if (!count.find(0)) {
      return 0;
    }
    int bySymbol = both || count.start() == 0 ? number(count, 3) : 0;
    return number(count, 1) + number(count, 2) + bySymbol;
  }

  private static int number(Matcher found, int group) {
    return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
  }

  /** Refuses a graph that one of its titles contradicts. */
  public static void check(List<Line> titles, Graph graph) {
    for (Line title : titles) {
      StatedSize stated = of(title);
      if (!(isCounts(title) ? stated.counts(graph) : stated.isWithin(graph))) {
        throw title.error(
            "%s does not count this graph, which has %d vertices and %d edges; put # before it, or if some vertices are isolated, use a format that lists them"
                .formatted(title.quoted(), graph.order(), graph.size()));
      }
    }
  }

  /** Words may count a part of the graph, or each edge at both ends. */
  private boolean isWithin(Graph graph) {
    return vertices <= graph.order() && (edges <= graph.size() || edges == 2 * graph.size());
  }

  /** Without words, the edges may come first, or the degree may stand in their place. */
  private boolean counts(Graph graph) {
    return vertices == graph.order()
        ? List.of(0, graph.size(), 2 * graph.size(), graph.degree(0)).contains(edges)
        : vertices == graph.size() && edges == graph.order();
  }
}
