package hamcomp.input.tables;

import hamcomp.graph.Graph;
import hamcomp.input.text.Line;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines above a graph that are no part of it. */
public final class Titles {
  /** How many lines may stand above the data. */
  public static final int MAX = 6;

  private static final Pattern ORDER =
      Pattern.compile(
          "(?i)(?<![\\w,.])(\\d{1,9}+) (?:vertices|nodes)\\b(?! of)|(?:^|[,;(] ?|number of"
              + " )(?:n|order|vertices|nodes)(?:\\s*+[:=]\\s*+|\\s++)(\\d{1,9}+)(?![\\w.])");

  private static final Pattern VERTICES =
      Pattern.compile(
          "(?i)(?:vertices|nodes|v)\\s*+[:=]\\s*+[\\[{]?(\\w++(?:[\\s,]++\\w++){2,}+)[\\]}]?");

  private Titles() {}

  /** Returns whether the line has a word, and does not begin as data or open a piece of code. */
  public static boolean mayBeOne(Line line) {
    String text = line.head();
    return RowSyntax.isRule(line)
        || (text.chars().anyMatch(Character::isLetter)
            && "[{(<:;&".indexOf(text.charAt(0)) < 0
            && text.chars().filter(c -> c == '(' || c == '[').count()
                <= text.chars().filter(c -> c == ')' || c == ']').count());
  }

  /** Refuses a graph whose title states another order, as it does if isolated vertices are lost. */
  public static void check(List<Line> titles, Graph graph) {
    for (Line title : titles) {
      Matcher listed = VERTICES.matcher(title.head());
      if (listed.matches() && listed.group(1).split("[\\s,]++", -1).length > graph.order()) {
        throw title.error(
            title.quoted() + " lists more than the " + graph.order() + " vertices that have edges");
      }
      Matcher stated = ORDER.matcher(title.head());
      // "Prism, n=5" gives a parameter of the family.
      if (stated.find() && (stated.start() == 0 || stated.group(1) != null)) {
        int order = Integer.parseInt(stated.group(stated.group(1) == null ? 2 : 1));
        if (order > graph.order()) {
          throw title.error(
              title.quoted() + " states " + order + " vertices, but there are " + graph.order());
        }
      }
    }
  }
}
