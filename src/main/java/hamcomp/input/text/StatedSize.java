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
  /** A title of two numbers, such as {@code 10 15} above rows that are written {@code 1 -- 2}. */
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,9}+)[\\s,;]++(\\d{1,9}+)");

  private static final Pattern LISTED =
      Pattern.compile(
          "(?i)(?:vertices|nodes|v)\\s*+[:=]\\s*+[\\[{]?(\\w++(?:[\\s,]++\\w++){2,}+)[\\]}]?");
  private static final Pattern VERTICES = count("vertices|nodes", "n|order|\\|?v\\|?");
  private static final Pattern EDGES = count("edges", "m|size|\\|?e\\|?");

  /** Matches "15 edges" and "edges: 15", and with a symbol, "m = 15". */
  private static Pattern count(String nouns, String symbols) {
    return Pattern.compile(
        "(?i)(?<![\\w,.])(\\d{1,9}+) (?:%1$s)\\b(?! of)|(?:^|[,;(] ?|number of )(?:%1$s|%2$s)[\\s:=]++(\\d{1,9}+)(?![\\w.])"
            .formatted(nouns, symbols));
  }

  /** Returns whether the line is two numbers and nothing else. */
  public static boolean isCounts(Line line) {
    return COUNTS.matcher(line.head()).matches();
  }

  public static StatedSize of(Line title) {
    String text = title.head();
    Matcher counts = COUNTS.matcher(text);
    Matcher listed = LISTED.matcher(text);
    if (counts.matches()) {
      return new StatedSize(Integer.parseInt(counts.group(1)), Integer.parseInt(counts.group(2)));
    } else if (listed.matches()) {
      return new StatedSize(listed.group(1).split("[\\s,]++", -1).length, 0);
    }
    Matcher vertices = VERTICES.matcher(text);
    Matcher edges = EDGES.matcher(text);
    boolean hasOrder = vertices.find() && isStatement(vertices);
    boolean hasSize = edges.find() && (hasOrder || isStatement(edges));
    return new StatedSize(hasOrder ? number(vertices) : 0, hasSize ? number(edges) : 0);
  }

  /** "Prism, n=5" gives a parameter of the family, and no order. */
  private static boolean isStatement(Matcher found) {
    return found.start() == 0 || found.group(1) != null;
  }

  private static int number(Matcher found) {
    return Integer.parseInt(found.group(found.group(1) == null ? 2 : 1));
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
        ? edges == graph.size() || edges == 2 * graph.size() || edges == graph.degree(0)
        : vertices == graph.size() && edges == graph.order();
  }
}
