package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows {@code VERTEX: NEIGHBOUR...}, as House of Graphs, GENREG and {@code showg -q} write them. A
 * new graph begins where the first vertex comes again.
 */
public final class AdjacencyListParser implements EntryParser<LabelledGraph> {
  private static final String NAME = "adjacency lists";

  /** Enough rows to tell lists from a few titles with colons. */
  private static final int SAMPLE = 20;

  private static final Pattern ROW =
      Pattern.compile(
          "(?:(?i:vertex|node)\\s++)?(\"[^\"]*+\"|\\([^()]*+\\)|[^\\s:,]++)\\s*+:(?![=:/])");
  private static final Pattern NUMBERED_ROW =
      Pattern.compile("\\d++\\s*+:[\\s\\d,;.\\[\\]{}()-]*+");
  private static final Pattern NUMBERS = Pattern.compile("\\d[\\d\\s,;]*+");
  private static final Pattern COUNTS = Pattern.compile("(\\d++)(?:\\s++(\\d++))?");
  private static final Pattern FIELD = Pattern.compile("\"[^\"]*+\"|[^\\s,;\\[\\]{}()]++");
  private static final Pattern TUPLE = Pattern.compile("\\([^()]*+\\)|[^\\s,;\\[\\]{}]++");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_'∞]++");
  private static final Pattern KEY = Pattern.compile("\\p{L}[\\p{L}_.|-]{3,}+|[nNmMkK]");

  private final Lines lines;
  private final boolean guessed;
  private final boolean numbered;
  private boolean started;
  private boolean remarked;

  public AdjacencyListParser(Lines lines, boolean guessed) {
    this.lines = lines;
    this.guessed = guessed;
    List<String> heads =
        lines.sample(SAMPLE).stream()
            .map(AdjacencyListParser::head)
            .filter(Objects::nonNull)
            .toList();
    // Invariants may follow a short list in any number, so the first rows decide.
    numbered =
        heads.stream().dropWhile(KEY.asMatchPredicate()).limit(3).filter(Numerals::isDigits).count()
            >= Math.min(2, heads.size());
  }

  /** Returns whether the next lines are such rows, below any titles. */
  public static boolean begins(Lines lines) {
    List<Line> sample = lines.sample(SAMPLE);
    int rows = 0;
    for (Line line : sample) {
      String text = Phrases.withoutComment(line.head());
      Matcher row = ROW.matcher(text);
      if (NUMBERED_ROW.matcher(text).matches()) {
        return true;
      }
      if (row.lookingAt()
          && (row.end() == text.length()
              || text.charAt(row.end()) <= ' '
              || (text.indexOf(':', row.end()) < 0 && text.indexOf(',') > 0))) {
        rows++;
      }
    }
    return 2 * rows > sample.size();
  }

  private static @Nullable String head(Line line) {
    Matcher row = ROW.matcher(line.head());
    return row.lookingAt() ? label(row.group(1)) : null;
  }

  private static String label(String field) {
    boolean quoted =
        field.length() > 2
            && "\"'".indexOf(field.charAt(0)) >= 0
            && field.endsWith(field.substring(0, 1));
    return Numerals.withoutFraction(quoted ? field.substring(1, field.length() - 1) : field);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    if (lines.peekContent() == null) {
      return null;
    }
    boolean first = !started;
    started = true;
    Block block = new Block();
    block.read();
    long line = block.firstRow == null ? lines.number() : block.firstRow.number();
    try {
      LabelledGraph graph = block.graph(first);
      block.titles.stream().filter(title -> first).forEach(lines::noticeTitle);
      return graph.entry(line, NAME);
    } catch (InputException e) {
      if (first && !numbered && !block.resemblesGraph()) {
        throw e.at(line).losing(InputException.Loss.NO_GRAPH);
      }
      return PendingEntry.failed(line, block.order(), e);
    }
  }

  /** The lines of one graph. All are taken even after a failure, so that the next can be read. */
  private final class Block {
    private final LabelCodes codes = new LabelCodes();
    private final NeighbourLists lists = new NeighbourLists(codes);
    private final List<Line> titles = new ArrayList<>();
    private @Nullable Line counts;
    private @Nullable Line firstRow;
    private @Nullable Line remark;
    private @Nullable InputException failure;
    private boolean open;
    private boolean runsOn;
    private int terminated;

    void read() {
      long previous = 0;
      boolean permutations = false;
      for (Line line = lines.peekContent(); line != null; line = lines.peekContent()) {
        // GENREG may list automorphisms after the girth, in rows of the same form.
        permutations =
            (permutations && !line.startsWith("Graph ")) || line.startsWith("Taillenweite");
        String head = permutations ? null : rowHead(line);
        boolean wrapped =
            head == null
                && open
                && remark == null
                && (line.indented() || line.head().endsWith(";"))
                && NUMBERS.matcher(line.head()).matches();
        boolean counting = head == null && !wrapped && COUNTS.matcher(line.head()).matches();
        if (firstRow != null && (counting || (head != null && head.equals(head(firstRow))))) {
          runsOn = !counting && remark == null && line.number() == previous + 1;
          if (counting && !beginsAgain()) {
            fail(line.error("expected 'VERTEX: NEIGHBOURS', found " + line.quoted()));
          } else {
            return;
          }
        }
        lines.next();
        previous = line.number();
        try {
          take(line, head, wrapped, counting);
        } catch (InputException e) {
          fail(e);
        }
      }
    }

    private boolean beginsAgain() {
      List<Line> two = lines.sample(2);
      return two.size() == 2
          && Objects.equals(head(two.get(1)), head(Objects.requireNonNull(firstRow)));
    }

    /** Among numbered vertices, {@code Girth: 6} is a remark unless some row lists Girth. */
    private @Nullable String rowHead(Line line) {
      String head = head(line);
      if (head == null
          || !numbered
          || Numerals.isNumber(head)
          || lists.edges().has(codes.code(head))) {
        return head;
      }
      String value = line.head().substring(line.head().indexOf(':') + 1).strip();
      boolean list = value.matches("[\\[{(]?\\d[\\d\\s,;]*+[\\]})]?");
      boolean several = !Numerals.isDigits(value) && (firstRow == null || !guessed);
      return list && (several || !KEY.matcher(head).matches()) ? head : null;
    }

    private void take(Line line, @Nullable String head, boolean wrapped, boolean counting) {
      if (head != null) {
        firstRow = firstRow == null ? line : firstRow;
        if (remark != null) {
          fail(remark.error("expected 'VERTEX: NEIGHBOURS', found " + remark.quoted()));
        }
        lists.row(codes.code(head), line.number());
        Matcher row = ROW.matcher(line.text());
        neighbours(
            line, line.text().substring(row.lookingAt() ? row.end() : 0), head.startsWith("("));
      } else if (wrapped) {
        neighbours(line, line.text(), false);
      } else if (counting && counts == null) {
        counts = line;
      } else if (!Titles.mayBeOne(line) && (remark == null || !remark.startsWith("Taillenweite"))) {
        throw line.error("expected 'VERTEX: NEIGHBOURS', found " + line.quoted());
      } else if (firstRow != null) {
        remark = remark == null ? line : remark;
      } else if (titles.size() < SAMPLE) {
        titles.add(line);
      }
    }

    private void neighbours(Line line, String rest, boolean tuples) {
      String text = Phrases.withoutComment(rest).strip();
      open = !text.endsWith(";");
      text = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
      if (guessed
          && !tuples
          && (text.indexOf(':') >= 0 || text.lastIndexOf('(') > 0 || text.lastIndexOf('[') > 0)) {
        throw line.error("expected only the neighbours of one vertex, found " + line.quoted());
      }
      String last = "";
      for (Matcher field =
              (tuples ? TUPLE : FIELD).matcher(text.replace(':', ' ').replace("->", " "));
          field.find(); ) {
        last = label(field.group());
        lists.neighbour(codes.code(last));
      }
      terminated += last.equals("0") || last.equals("-1") ? 1 : 0;
    }

    private void fail(InputException cause) {
      failure = failure == null ? cause : failure;
    }

    LabelledGraph graph(boolean first) {
      if (failure != null) {
        throw failure;
      }
      if (firstRow == null) {
        throw new InputException("there is no row 'VERTEX: NEIGHBOURS'");
      }
      if (terminated == lists.rows()
          && lists.rows() > 1
          && !lists.hasRow(0)
          && !lists.hasRow(codes.code("-1"))) {
        throw firstRow.error(
            "every row ends in a mark, 0 or -1, that is no vertex; delete the marks");
      }
      LabelledGraph graph =
          lists.build(guessed ? NeighbourLists.Promise.CONSISTENT : NeighbourLists.Promise.NONE);
      // Rows that list every edge twice prove themselves whole; others need all their lines.
      if (lists.edges().directions().oneWay() > 0) {
        checkOneWay(graph, firstRow, first);
      } else if (remark != null && !remarked) {
        remarked = true;
        lines.notice(remark.number(), "took " + remark.quoted() + " and lines like it for remarks");
      }
      Titles.check(titles, graph.graph());
      checkCounts(graph.graph());
      return graph;
    }

    private void checkOneWay(LabelledGraph graph, Line start, boolean first) {
      if (remark != null && !Phrases.words(remark.head())[0].equalsIgnoreCase("graph")) {
        throw remark.error("expected 'VERTEX: NEIGHBOURS', found " + remark.quoted());
      }
      if (runsOn) {
        throw InputException.fatal(
            start.number(), "this vertex has a second row; put a blank line between two graphs");
      }
      if (!guessed) {
        return;
      }
      NamedEdges edges = lists.edges();
      boolean plain = PLAIN.matcher(Objects.requireNonNull(head(start))).matches();
      boolean odd =
          edges
              .vertices()
              .anyMatch(
                  v ->
                      v < 0
                          && !lists.hasRow(v)
                          && plain
                          && !PLAIN.matcher(codes.text(v)).matches());
      boolean pairs = edges.size() == lists.rows() && edges.size() < edges.order();
      boolean scattered = !Shape.isConnected(graph.graph()) || (pairs && lines.isListed());
      // Numbered edges, "1: a b", would pass for a vertex between the ends of each.
      boolean twoEach =
          lists.rows() > 2
              && IntStream.range(0, edges.size())
                  .allMatch(
                      i -> (i > 0 && edges.tail(i) == edges.tail(i - 1) == (i % 2 == 1)) || i == 0)
              && edges.size() == 2 * lists.rows();
      if (odd || twoEach || (scattered && !numbered)) {
        lists.requireRows();
      }
      if (scattered && first && lines.isListed() && counts == null && !resemblesGraph()) {
        throw InputException.noGraph(start.number(), "this looks like a table of data");
      }
      if (numbered
          && edges
              .vertices()
              .anyMatch(
                  v ->
                      v < 0
                          && lists.hasRow(v)
                          && !Numerals.isNumber(codes.text(v))
                          && (KEY.matcher(codes.text(v)).matches()
                              || IntStream.range(0, edges.size())
                                      .filter(i -> edges.tail(i) == v || edges.head(i) == v)
                                      .count()
                                  < 2))) {
        throw start.error(
            "a word among numbers has no edge listed at both ends; put # before a row that is no"
                + " vertex");
      }
    }

    private void checkCounts(Graph graph) {
      Matcher stated = counts == null ? null : COUNTS.matcher(counts.head());
      if (counts != null && stated != null && stated.matches()) {
        List<String> sizes =
            List.of("" + graph.size(), "" + 2L * graph.size(), "" + graph.degree(0));
        if (!stated.group(1).equals("" + graph.order())
            || (!open && lists.rows() < graph.order())
            || (stated.group(2) != null && !sizes.contains(stated.group(2)))) {
          throw counts.error(
              counts.quoted()
                  + " does not count these "
                  + lists.rows()
                  + " rows, with "
                  + Shape.size(graph));
        }
      }
    }

    /** Most neighbours have rows. */
    boolean resemblesGraph() {
      NamedEdges edges = lists.edges();
      return 2 * IntStream.range(0, edges.size()).filter(i -> lists.hasRow(edges.head(i))).count()
          > edges.size();
    }

    int order() {
      return lists.rows() > 0 && lists.rows() == lists.edges().order() ? lists.rows() : -1;
    }
  }
}
