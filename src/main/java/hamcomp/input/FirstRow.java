package hamcomp.input;

import hamcomp.graph.Graph;
import java.util.List;
import java.util.Set;

/**
 * Decides whether the first row of an edge list is an edge, given all the other edges. Every guess
 * that could be wrong is reported.
 */
record FirstRow(Line line, List<String> cells, NamedEdges others, Lines lines) {
  boolean isHeading() {
    if (cells.isEmpty()) {
      return true;
    }
    boolean numbers = cells.size() <= 2 && cells.stream().allMatch(Excerpts::isInteger);
    return numbers ? statesCounts() : isTitle();
  }

  /** An edge that touches no other would make kappa 0, so a title must not pass for one. */
  private boolean isTitle() {
    Set<String> labels = others.labels();
    List<String> ends = cells.subList(0, Math.min(cells.size(), 2));
    if (ends.stream().anyMatch(end -> labels.contains(end) || Excerpts.isInteger(end))
        && !(labels.stream().allMatch(Excerpts::isInteger)
            && Excerpts.isProse(line.head())
            && Excerpts.words(line.head()).length > 1)) {
      return false;
    }
    if (cells.size() == 1 || looksUnlikeTheOthers(ends)) {
      lines.noticeTitle(line);
      return true;
    }
    lines.notice(
        line.number(),
        "took "
            + Excerpts.quote(line.head())
            + " for an edge that touches no other; if it is a title, put # before it");
    return false;
  }

  private boolean looksUnlikeTheOthers(List<String> ends) {
    Set<String> labels = others.labels();
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    boolean othersHangTogether = others.size() > 1 && others.size() + 1 >= labels.size();
    return labels.stream().allMatch(Excerpts::isInteger)
        || (labels.stream().allMatch(FirstRow::hasDigit)
            && ends.stream().noneMatch(FirstRow::hasDigit))
        || ends.equals(List.of("u", "v"))
        || ends.stream().anyMatch(end -> end.length() > longest + 1)
        || (othersHangTogether && Excerpts.isProse(line.head()));
  }

  private static boolean hasDigit(String label) {
    return label.chars().anyMatch(Character::isDigit);
  }

  /** Recognises {@code VERTICES} or {@code VERTICES EDGES}, and adds the isolated vertices. */
  private boolean statesCounts() {
    Set<String> labels = others.labels();
    long order = Long.parseLong(cells.get(0));
    int first = labels.contains("0") ? 0 : 1;
    boolean numbered =
        order <= Graph.MAX_ORDER
            && labels.stream()
                .allMatch(
                    v ->
                        Excerpts.isInteger(v)
                            && Long.parseLong(v) >= 0
                            && Long.parseLong(v) < first + order);
    if (order != labels.size() && !numbered) {
      return false;
    }
    if (cells.size() == 1 ? order != labels.size() : !statesSize(order)) {
      return false;
    }
    for (int v = first; labels.size() < order; v++) {
      others.vertex(Integer.toString(v));
    }
    lines.notice(
        line.number(), "took " + Excerpts.quote(line.head()) + " for the size of the graph");
    return true;
  }

  private boolean statesSize(long order) {
    long size = Long.parseLong(cells.get(1));
    if (size < order) {
      return false;
    }
    int edges = others.build().graph().size();
    if (size == others.size() || size == edges) {
      return size == order || !others.labels().contains(cells.get(1));
    }
    if (order == others.labels().size()
        && size > order + 1
        && !others.labels().contains(cells.get(1))) {
      throw line.error(
          "the header announces "
              + size
              + " edges, but there are "
              + edges
              + "; if this line is an edge, move it down");
    }
    return false;
  }
}
