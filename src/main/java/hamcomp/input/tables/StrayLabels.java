package hamcomp.input.tables;

import hamcomp.format.Graph6Line;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any text in two columns reads as edges, so an edge list must show that its fields are vertices.
 * These checks refuse the labels that are something else: totals, missing values, lists, codes of
 * graphs, names of vertices and punctuation.
 */
final class StrayLabels {
  private static final Pattern MISSING =
      Pattern.compile("(?i)nan|na|n/a|null|none|#.*[!?a]|\\.\\.\\.|…");
  private static final Pattern LIST_MARKS = Pattern.compile("[\\s,;\\[\\](){}]++");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+:?");
  private static final Pattern TRIMMINGS = Pattern.compile("^[\\[({\"',;:|]++|[\\])}\",;:.|]++$");

  /** A handful of labels that all happen to be graph6 may still be labels. */
  private static final int SHORTEST_CODE = 4;

  private final Table table;
  private final int column;
  private final int start;
  private final Map<Integer, Integer> uses = new HashMap<>();

  /** The edges are in this column and the next, from the given row on. */
  StrayLabels(Table table, int column, int start) {
    this.table = table;
    this.column = column;
    this.start = start;
  }

  void check(LabelledGraph input, boolean guessed) {
    if (guessed) {
      refuseVertexNames();
    }
    if (input.labels().areIntegers()) {
      return;
    }
    Graph graph = input.graph();
    List<String> inner = new ArrayList<>();
    List<String> leaves = new ArrayList<>();
    for (int v = 0; v < graph.order(); v++) {
      (graph.degree(v) > 1 ? inner : leaves).add(input.labels().get(v));
    }
    int[] wordy = rows().filter(row -> ends(row).anyMatch(end -> !isWhole(end))).limit(2).toArray();
    if (wordy.length == 1 && table.rows() - start > 3) {
      throw table.error(
          wordy[0],
          table.quoted(wordy[0])
              + " is the only row that is not two numbers; put # before it, or if it is an edge,"
              + " list it twice");
    }
    if (guessed) {
      refuseCodes();
      refuseLists();
      if (table.header() == null || !table.header().named()) {
        refuseScattered(graph);
      }
      refuseOddOnes(inner, leaves);
      refuseMisspelt(inner, leaves);
    }
  }

  /** A vertex and its neighbours are two fields if these have a separator of their own. */
  private void refuseLists() {
    Set<String> heads =
        rows()
            .mapToObj(row -> table.codes().text(table.cell(row, column)))
            .collect(Collectors.toSet());
    for (int row = start; row < table.rows() && heads.size() == table.rows() - start; row++) {
      String label = table.codes().text(table.cell(row, column + 1));
      List<String> parts = LIST_MARKS.splitAsStream(label).filter(part -> !part.isEmpty()).toList();
      if (!heads.contains(label) && parts.stream().anyMatch(heads::contains)) {
        throw table.error(
            row,
            Phrases.quote(label)
                + " is a list, not a vertex; write lists of neighbours as '1: 2 3 4'");
      }
    }
  }

  /** Keys with their values make stars, and a title or a footer makes an edge on its own. */
  private void refuseScattered(Graph graph) {
    boolean stars =
        rows().allMatch(row -> uses(row, column) == 1)
            || rows().allMatch(row -> uses(row, column + 1) == 1);
    if (stars && (graph.size() == 1 || !Shape.isConnected(graph))) {
      throw InputException.noGraph(
          table.line(start),
          PlainTextParser.UNKNOWN + "; as an edge list, no label of one column would occur twice");
    }
    for (int row : new int[] {start, table.rows() - 1}) {
      if (uses(row, column) == 1
          && uses(row, column + 1) == 1
          && graph.size() + 2 >= graph.order()
          && table.header() == null) {
        throw table.error(
            row,
            table.quoted(row)
                + " touches no other edge; if it is a title or a remark, put # before it, and if it"
                + " is an edge, list it twice");
      }
    }
  }

  private int uses(int row, int end) {
    if (uses.isEmpty()) {
      rows()
          .forEach(
              r -> table.row(r).skip(column).limit(2).forEach(v -> uses.merge(v, 1, Integer::sum)));
    }
    return uses.getOrDefault(table.cell(row, end), 0);
  }

  private void refuseOddOnes(List<String> inner, List<String> leaves) {
    Set<String> all = new HashSet<>(inner);
    all.addAll(leaves);
    long integers = all.stream().filter(StrayLabels::isWhole).count();
    boolean numbered = !inner.isEmpty() && inner.stream().allMatch(StrayLabels::isWhole);
    boolean wordless = inner.size() > 2 && inner.stream().noneMatch(WORD.asMatchPredicate());
    Set<String> lone = Set.copyOf(leaves);
    boolean rowPerVertex =
        rows().map(row -> table.cell(row, column)).distinct().count() == table.rows() - start;
    for (int row = start; row < table.rows(); row++) {
      for (String label : ends(row).filter(end -> !isWhole(end)).toList()) {
        String core = TRIMMINGS.matcher(label).replaceAll("");
        String cause = null;
        if (2 * integers > all.size()
            && label.length() > 1
            && Table.COUNTED_THING.matcher(label).matches()) {
          cause = " is no vertex; save each graph in a file of its own, with # before any remark";
        } else if (label.matches("[-=<>~/]++")) {
          cause = " is punctuation, not a vertex";
        } else if (!core.equals(label) && (core.isEmpty() || all.contains(core))) {
          cause = " has punctuation that the same label lacks elsewhere";
        } else if (MISSING.matcher(label).matches()
            && (2 * integers > all.size() || label.startsWith("#"))) {
          cause = " is a missing value, not a vertex";
        } else if ((lone.contains(label)
                && (numbered || (wordless && WORD.matcher(label).matches())))
            || (integers > 0 && label.contains(".") && Numerals.isNumber(label) && rowPerVertex)) {
          cause = " is unlike the other labels; put # before a row that is no edge";
        }
        if (cause != null) {
          throw table.error(row, Phrases.quote(label) + cause);
        }
      }
    }
  }

  /** A and a may well be two vertices, but Koper and a single koper are one. */
  private void refuseMisspelt(List<String> inner, List<String> leaves) {
    Map<String, String> folded = new HashMap<>();
    for (String label :
        leaves.size() > 2
            ? List.<String>of()
            : Stream.concat(inner.stream(), leaves.stream()).toList()) {
      String key = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other = folded.putIfAbsent(key, label);
      if (other != null && WORD.matcher(label).matches() && leaves.contains(label)) {
        throw table.error(
            rows().filter(row -> ends(row).anyMatch(label::equals)).findFirst().orElse(start),
            Phrases.quote(label)
                + " is in a single edge, and may be "
                + Phrases.quote(other)
                + " mistyped; spell them alike, or rename one");
      }
    }
  }

  private void refuseCodes() {
    for (int c = 0; c < table.width(); c++) {
      int at = c;
      List<String> cells =
          rows()
              .limit(Table.MAX_TITLES)
              .mapToObj(row -> table.codes().text(table.cell(row, at)))
              .toList();
      boolean lcf = cells.stream().allMatch(cell -> cell.contains("]^") && Lcf.begins(cell));
      if (lcf
          || (cells.stream().allMatch(StrayLabels::isGraph6)
              && cells.stream()
                  .anyMatch(cell -> cell.length() >= SHORTEST_CODE && !Phrases.isWord(cell)))) {
        throw InputException.noGraph(
            table.line(start),
            "this is a table with graphs in column "
                + (c + 1)
                + "; "
                + (lcf ? "an LCF code" : "graph6 or sparse6")
                + " must be alone on its line, so cut that column out");
      }
    }
  }

  private static boolean isGraph6(String cell) {
    try {
      return cell.matches(":?[?-~]+")
          && new Graph6Line(cell.getBytes(StandardCharsets.UTF_8)).isComplete();
    } catch (InputException e) {
      return false;
    }
  }

  /** TGF names each vertex on a row of two fields, and puts {@code #} before the edges. */
  private void refuseVertexNames() {
    int named = table.rowsBeforeHash();
    if (named < 2 || named >= table.rows() || column > 0) {
      return;
    }
    Set<Integer> vertices =
        IntStream.range(0, named)
            .map(row -> table.cell(row, 0))
            .boxed()
            .collect(Collectors.toSet());
    if (vertices.size() == named
        && IntStream.range(named, table.rows())
            .flatMap(row -> table.row(row).limit(2))
            .allMatch(vertices::contains)) {
      throw InputException.fatal(
          table.line(0),
          "this is the Trivial Graph Format, which is not read; keep the edges after the '#' if no"
              + " vertex is isolated, or delete the '#' if every row is an edge");
    }
  }

  private static boolean isWhole(String label) {
    return Numerals.isDigits(label) || Numerals.isInteger(label);
  }

  private IntStream rows() {
    return IntStream.range(start, table.rows());
  }

  private Stream<String> ends(int row) {
    return Stream.of(
        table.codes().text(table.cell(row, column)),
        table.codes().text(table.cell(row, column + 1)));
  }
}
