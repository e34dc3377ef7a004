package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Adjacency;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Labels;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rule 3: all the guesses about plain text. Each sees a sign that a file means something else than
 * its grammar found, and refuses it with a way to get it read. None changes a reading, and none
 * doubts a label in quotes.
 */
final class Guesses {
  static final String NAME_COLUMNS = "name the columns 'source' and 'target'";

  private static final Pattern MISSING = Pattern.compile("(?i)nan|na|n/a|null|none|\\.\\.\\.|…");
  private static final Pattern TRIMMINGS =
      Pattern.compile("^[\\[({\"',;:|]++|(\\.0++|[\\])}\",;:.|]++)$");
  private static final List<Pattern> MARKS =
      List.of(
          Pattern.compile("^(\\S++\\s++|\\\\draw|([-*•]|>++|\\.{3})$)"),
          Pattern.compile("(\\s.++|\\.|\\\\{2})$"));
  private static final Set<String> NO_EDGE = Set.of("0", "false", "no", "inf", "nan", "na");
  private static final Set<String> EDGE = Set.of("1", "true", "yes");

  private final Table table;
  private final LabelCodes codes;
  private final Graph graph;
  private final Labels labels;

  /** Gives the labels in some rows, without counts, weights and row numbers. */
  private final UnaryOperator<IntStream> labelsOf;

  private final String flag;

  private Guesses(Table table, LabelledGraph read, UnaryOperator<IntStream> labelsOf, String flag) {
    this.table = table;
    this.codes = table.codes();
    this.graph = read.graph();
    this.labels = read.labels();
    this.labelsOf = labelsOf;
    this.flag = "--input-format " + flag;
  }

  static void aboutEdges(Sheet sheet, EdgeList list) {
    Table table = list.table();
    int column = list.column();
    UnaryOperator<IntStream> ends =
        rows -> table.cells(rows.filter(row -> row >= list.start()), column, column + 2);
    Guesses guesses = new Guesses(table, list.graph(), ends, column == 0 ? "edges" : "numbered");
    if (!sheet.hasHeader()) {
      aboutRows(table);
      guesses.vertexNames(sheet.lastHash());
      guesses.stars(list.start());
    }
    if (!sheet.hasHeader() && !guesses.labels.areIntegers()) {
      guesses.marks(0);
      guesses.marks(1);
    }
    if (list.hasWeights()) {
      guesses.zeroWeights(list.start());
    }
    if (!sheet.namesEnds() && list.start() == 0 && column == 0) {
      guesses.firstRow(sheet.isCsv() && !sheet.hasHeader());
      guesses.joinedLists();
    }
    guesses.oddLabels();
    // An edge with a label that occurs nowhere else makes a leaf.
    if (!Shape.hangsTogether(guesses.graph)) {
      if (!sheet.namesEnds() || guesses.endsInDoubt()) {
        guesses.outerRow(table.rows() - 1);
      }
      if (!sheet.hasHeader()) {
        guesses.outerRow(0);
      }
    }
    if (!sheet.hasHeader()
        && list.hasWeights()
        && Shape.areFaces(table.cells(table.indices().skip(list.start()), 0, 3).toArray())) {
      throw table.error(
          0, "these rows look like triangles; if they are edges, use " + guesses.flag);
    }
  }

  /** The rows each begin with their vertex. */
  static void aboutLists(Table table, LabelledGraph read) {
    // Only counts make a row that is no vertex.
    int start = table.rows() > read.graph().order() ? 1 : 0;
    UnaryOperator<IntStream> all =
        rows -> table.cells(rows.filter(row -> row >= start), 0, Integer.MAX_VALUE);
    Guesses guesses = new Guesses(table, read, all, "adjacency");
    if (table.isNaturals(0, 1) && table.isNaturals(1, 1) && table.cell(0, 0) == table.rows() - 2) {
      guesses.doubt(table.cell(1, 0), "may be the number of edges");
    }
    guesses.outerRow(start);
    guesses.outerRow(table.rows() - 1);
    guesses.rowlessNeighbours();
  }

  /** Rows of three neighbours with a slip or a cut would pass for edges with weights. */
  static void aboutRows(Table table) {
    if (NeighbourRows.nearlyAgree(table)) {
      try {
        NeighbourRows.inOrder(table);
      } catch (InputException slip) {
        throw InputException.fatal(
            slip.at(table.line(0)).line(),
            "this looks like a row of neighbours for each vertex, but %s; if the rows are edges, %s"
                .formatted(slip.getMessage(), NAME_COLUMNS));
      }
    }
  }

  /**
   * A first or last row may be a title or a remark if it makes a leaf or a component of labels that
   * occur nowhere else. The ends of a path a, b, c are like its other labels, and are not doubted.
   */
  private void outerRow(int row) {
    IntPredicate elsewhere =
        LabelCodes.setOf(labelsOf.apply(table.indices().filter(other -> other != row)));
    int[] all = labelsOf.apply(IntStream.of(row)).toArray();
    int[] lone = Arrays.stream(all).filter(elsewhere.negate()).toArray();
    boolean apart = lone.length == all.length && all.length > 1;
    if (table.rows() > 1
        && Arrays.stream(lone).noneMatch(codes::isQuoted)
        && (apart || all.length <= 2 || (!elsewhere.test(all[0]) && isKey(all[0])))
        && Arrays.stream(lone).anyMatch(v -> (apart && !codes.isWhole(v)) || isOdd(v, elsewhere))) {
      throw table.error(
          row,
          "%s has a label that occurs nowhere else; if it is a title or a remark, put # before it, and if it is part of the graph, use %s"
              .formatted(table.quoted(row), flag));
    }
  }

  /**
   * Below {@code source,target}, a last row with a word that is a vertex is an edge, unless its
   * other label may have been cut short. {@code Total,6} has no such word.
   */
  private boolean endsInDoubt() {
    int last = table.rows() - 1;
    String end = table.text(last, 1);
    return table.row(last).limit(2).filter(table.repeated()).allMatch(codes::isWhole)
        || vertices().mapToObj(codes::text).anyMatch(v -> v.startsWith(end) && !v.equals(end));
  }

  /**
   * Returns whether the label is unlike the other vertices: it alone lacks quotes, is off their run
   * of numbers, or has a {@link Phrases#form} of its own, as each word has.
   */
  private boolean isOdd(int label, IntPredicate other) {
    IntSummaryStatistics others = vertices().filter(other).summaryStatistics();
    String form = Phrases.form(codes.text(label));
    if (vertices().filter(other).allMatch(codes::isQuoted)) {
      return true;
    } else if (codes.isInteger(label) && others.getMin() >= 0) {
      return others.getCount() > 2
          && others.getCount() == others.getMax() - others.getMin() + 1
          && (label < 0 || label > others.getMax() + 2);
    }
    return form.chars().anyMatch(c -> c == ' ' || Character.isLetterOrDigit(c))
        && vertices().filter(other).noneMatch(v -> Phrases.form(codes.text(v)).equals(form));
  }

  /** Among numbers, a row such as {@code Orbit: 1 2 3} would be one more vertex. */
  private boolean isKey(int label) {
    String text = codes.text(label);
    return Titles.isKey(text)
        || (text.length() > 3 && vertices().allMatch(v -> v == label || v >= 0));
  }

  /**
   * A first row {@code a b} is doubted if it spoils the graph of the other rows and has another
   * meaning, as {@code 10 3} has above the edges of the Petersen graph.
   */
  private void firstRow(boolean csv) {
    int a = table.cell(0, 0);
    int b = table.cell(0, 1);
    boolean pandas = csv && a == 0 && b == 1 && (table.width(0) == 2 || table.cell(0, 2) == 2);
    boolean named = Header.namesEnd(codes.text(a)) && Header.namesEnd(codes.text(b));
    boolean pair = a < 0 && Header.isPair(codes.text(a), codes.text(b));
    boolean counts = a > 2 && b > 1 && !codes.isQuoted(a);
    if (table.rows() < 2 || !(pandas || named || pair || counts)) {
      return;
    }
    NamedEdges edges = EdgeList.edges(table, 0, 1, table.rows());
    Graph rest = edges.build().graph();
    int n = rest.order();
    IntPredicate isSize = size -> size == edges.size() || size == rest.size();
    // As an edge, the row either adds a vertex or makes a regular graph irregular.
    boolean leaf = !edges.has(a) || !edges.has(b);
    boolean spoils =
        Adjacency.of(rest).isRegular() && rest.size() < graph.size() && rest.size() >= n;
    // Without the 0, the rest has a cycle, or its labels are far from that number.
    boolean strayZero = !edges.has(0) && (rest.size() >= n || (!edges.has(1) && !edges.has(2)));
    String meaning;
    if (pandas && (spoils || strayZero)) {
      meaning = "the column names that pandas writes";
    } else if ((named && leaf) || ((named || pair) && spoils)) {
      meaning = "column names";
    } else if (!counts) {
      return;
    } else if (b > a && !edges.has(b) && edges.fits(a) && n > 2) {
      throw table.error(
          0,
          "the header announces %d edges, but there are %d; if this line is an edge, move it down"
              .formatted(b, rest.size()));
    } else if (a > 3
        && b >= a
        && b < edges.size()
        && labelsOf.apply(IntStream.rangeClosed(1, b)).allMatch(v -> v >= 0 && v <= a)) {
      meaning = "the size of the first of several graphs, but the counts of a later one are wrong";
    } else if ((a == n && isSize.test(b) && (leaf || b >= a))
        || (b == n && isSize.test(a) && leaf)) {
      meaning = "the numbers of vertices and edges";
    } else if (a == n && b == rest.degree(0) && spoils) {
      meaning = "the order and the degree of the graph";
    } else {
      return;
    }
    throw table.error(
        0,
        "%s may be %s; if it is a title or a header, put # before it, and if it is an edge, use %s"
            .formatted(table.quoted(0), meaning, flag));
  }

  /** Some labels are rather a missing value, a heading between two graphs, or a slip. */
  private void oddLabels() {
    int[] all = labels.areIntegers() ? new int[0] : vertices().toArray();
    boolean amongNumbers = 2 * Arrays.stream(all).filter(codes::isWhole).count() > all.length;
    boolean fewLeaves =
        IntStream.range(0, all.length).filter(v -> graph.degree(v) == 1).count() <= 2;
    boolean onlyLeaves =
        IntStream.range(0, all.length).allMatch(v -> codes.isWhole(all[v]) || graph.degree(v) == 1);
    for (int v = 0; v < all.length; v++) {
      String text = labels.get(v);
      if (text.startsWith("#") || text.startsWith("%")) {
        doubt(all[v], "begins as a comment does");
      } else if (amongNumbers && MISSING.matcher(text).matches()) {
        doubt(all[v], "may be a missing value");
      } else if (amongNumbers && !codes.isWhole(all[v]) && (onlyLeaves || Titles.isKey(text))) {
        doubt(all[v], "is no vertex if the graph has only numbers");
      } else if (fewLeaves
          && graph.degree(v) == 1
          && vertices().mapToObj(this::folded).filter(folded(all[v])::equals).count() > 1) {
        doubt(all[v], "is in a single edge, and may be another label mistyped");
      }
    }
  }

  /** A and a may well be two vertices, but Koper, koper and "Koper." are one, as are 2 and 2.0. */
  private String folded(int label) {
    String core = TRIMMINGS.matcher(codes.text(label)).replaceAll("");
    return core.length() > 2 ? core.toLowerCase(Locale.ROOT) : core;
  }

  /**
   * A mark at one side of every row would make several vertices of one, or be the centre of a star.
   * TikZ has one in {@code \draw (1) -- (2)}, and so has a note after an edge, as in "1,2 red".
   */
  private void marks(int side) {
    // The last row of a table in LaTeX lacks its mark.
    int[] ends = labelsOf.apply(table.indices().limit(Math.max(3, table.rows() - 1))).toArray();
    IntFunction<List<String>> column =
        c ->
            IntStream.range(0, ends.length / 2).mapToObj(i -> codes.text(ends[2 * i + c])).toList();
    List<String> marked = column.apply(side);
    Pattern mark = MARKS.get(side);
    if (!marked.stream().allMatch(mark.asPredicate())) {
      return;
    }
    List<String> bare = marked.stream().map(mark::matcher).map(m -> m.replaceFirst("")).toList();
    List<String> others = column.apply(1 - side);
    // "1,1 2" joins a point to a pair, since it cannot be a loop.
    boolean loops =
        IntStream.range(0, bare.size()).anyMatch(i -> bare.get(i).equals(others.get(i)));
    boolean merges =
        Set.copyOf(bare).size() < Set.copyOf(marked).size()
            && Phrases.form(bare.get(0)).equals(Phrases.form(others.get(0)));
    if (!loops
        && (merges || bare.contains("") || !Collections.disjoint(Set.copyOf(others), bare))) {
      doubt(ends[side], "may have a mark or a note, as every row has");
    }
  }

  /** Keys with their values make stars, as do lists or codes of graphs that are read as labels. */
  private void stars(int start) {
    if (labels.areIntegers() || !Shape.isStars(graph) || vertices().allMatch(codes::isQuoted)) {
      return;
    }
    // A single star is a graph if its labels are alike, and else a column of equal values. A number
    // may be the centre of letters, but not in the last column, where SciPy prints "(0, 1)  1".
    int[] ends = labelsOf.apply(IntStream.of(start)).toArray();
    IntPredicate unlike = v -> isOdd(v, w -> w != v);
    if (graph.size() == 1
        || !Shape.isConnected(graph)
        || (ends[0] < 0 && unlike.test(ends[0]))
        || (Math.min(ends[0], ends[1]) < 0 && unlike.test(ends[1]))) {
      throw InputException.noGraph(
          table.line(0),
          "%s, but a table of keys and values; write lists of neighbours as '1: 2 3 4', and graph6 or an LCF code alone on its line, or if these are edges, %s"
              .formatted(OtherData.UNKNOWN, NAME_COLUMNS));
    }
  }

  /** A matrix in long form lists the pairs that are no edges too. */
  private void zeroWeights(int start) {
    IntFunction<String> weight =
        row -> Numerals.withoutFraction(table.text(row, 2)).toLowerCase(Locale.ROOT);
    int[] zeros =
        IntStream.range(start, table.rows())
            .filter(row -> NO_EDGE.contains(weight.apply(row)))
            .toArray();
    if (zeros.length > 0
        && (2L * graph.size() == (long) graph.order() * (graph.order() - 1)
            || IntStream.range(start, table.rows())
                .mapToObj(weight)
                .allMatch(w -> NO_EDGE.contains(w) || EDGE.contains(w)))) {
      throw table.error(
          zeros[0],
          "%s may say that this pair is no edge; keep only the rows that are edges, and only their two ends"
              .formatted(table.quoted(zeros[0])));
    }
  }

  private void joinedLists() {
    int second = EdgeBlocks.secondList(table, graph);
    if (second > 0) {
      throw table.error(
          second,
          "the edges start again here, and some repeat; save each graph in a file of its own, or if"
              + " this is one graph, use "
              + flag);
    }
  }

  /** The Trivial Graph Format names each vertex on a row, and puts {@code #} before the edges. */
  private void vertexNames(long hash) {
    int named = (int) table.indices().takeWhile(row -> table.line(row) < hash).count();
    IntPredicate vertex = table.heads(IntStream.range(0, named));
    if (named > 1
        && named < table.rows()
        && table.cells(IntStream.range(0, named), 0, 1).distinct().count() == named
        && labelsOf.apply(IntStream.range(named, table.rows())).allMatch(vertex)) {
      throw InputException.fatal(
          table.line(0),
          "this is the Trivial Graph Format, which is not read; keep the edges after the '#' if no"
              + " vertex is isolated, or delete the '#' if every row is an edge");
    }
  }

  /**
   * A neighbour without a row may be a weight, a mark that ends each row, or the end of an edge
   * whose number heads the row, as in {@code 1: a b}.
   */
  private void rowlessNeighbours() {
    IntPredicate hasRow = table.heads(table.indices());
    if (vertices().allMatch(hasRow)) {
      return;
    }
    Set<String> marks =
        vertices().filter(hasRow).mapToObj(this::punctuation).collect(Collectors.toSet());
    boolean pairs =
        table.rows() > 2
            && table.width() <= 3
            && table.indices().allMatch(row -> table.width(row) == table.width())
            && (table.width() == 3 || table.cells(table.indices(), 1, 2).noneMatch(hasRow));
    boolean apart = table.cell(0, 0) < 0 && !Shape.isConnected(graph);
    for (int v : vertices().filter(hasRow.negate()).toArray()) {
      if (table.rows() > 1
          && !codes.isQuoted(v)
          && codes.text(v).matches("0|-1")
          && table.indices().allMatch(row -> table.cell(row, table.width(row) - 1) == v)) {
        throw table.error(
            0,
            "every row ends in a mark, 0 or -1, that is no vertex; delete the marks, or if it is a"
                + " vertex, give it a row");
      } else if (pairs || apart || !(punctuation(v).isEmpty() || marks.contains(punctuation(v)))) {
        doubt(v, "has no row");
      }
    }
  }

  private String punctuation(int label) {
    return codes.text(label).replaceAll("[\\p{L}\\p{N}_'∞]", "");
  }

  private IntStream vertices() {
    return IntStream.range(0, graph.order()).map(v -> codes.code(labels.get(v)));
  }

  /** Refuses the file at the first row with this label, unless the label is in quotes. */
  private void doubt(int label, String sign) {
    if (!codes.isQuoted(label)) {
      IntPredicate holds = row -> labelsOf.apply(IntStream.of(row)).anyMatch(v -> v == label);
      throw table.error(
          table.indices().filter(holds).findFirst().orElse(0),
          "%s %s; mend it, or if it is a vertex, put it in quotes or use %s"
              .formatted(codes.quoted(label), sign, flag));
    }
  }
}
