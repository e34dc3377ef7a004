package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of labels that bear no signature. Each grammar is offered the whole table; if those that
 * accept it disagree, it is refused with the flag for each.
 */
public final class PlainTextParser implements EntryParser<LabelledGraph> {
  public static final String UNKNOWN = "this is no known format of graphs";

  private final Lines lines;
  private final InputFormat format;
  private final boolean fromNetworkX;
  private final List<Interpretation> accepted = new ArrayList<>();
  private @Nullable Iterator<PendingEntry<LabelledGraph>> graphs;

  public PlainTextParser(Lines lines, InputFormat format, boolean fromNetworkX) {
    this.lines = lines;
    this.format = format;
    this.fromNetworkX = fromNetworkX;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    if (graphs == null) {
      Line first = lines.peekContent();
      graphs = first == null ? Collections.emptyIterator() : read(first).iterator();
    }
    return graphs.hasNext() ? graphs.next() : null;
  }

  private List<PendingEntry<LabelledGraph>> read(Line first) {
    Table table = null;
    try {
      Interpretation counted = format == InputFormat.AUTO ? CountedEdges.ahead(lines) : null;
      table = new Table(lines, format == InputFormat.ADJACENCY);
      Interpretation chosen = format == InputFormat.AUTO ? contest(table, counted) : forced(table);
      if (lines.isListed() && format == InputFormat.AUTO && isLikelierData(table, chosen)) {
        throw InputException.noGraph(first.number(), "this looks like a table of data");
      }
      Titles.check(table.titles(), chosen.first().graph());
      table.titles().forEach(lines::noticeTitle);
      if (chosen.flag() == InputFormat.EDGES && table.width() == 3 && table.header() == null) {
        lines.notice(table.line(0), "took the first two fields for an edge and ignored the third");
      }
      int size = chosen.first().graph().size();
      if (chosen.flag() == InputFormat.EDGES
          && table.rows() > size + 2
          && table.rows() < 2 * size) {
        lines.notice(
            table.line(0), "some edges are listed twice and count once, which leaves " + size);
      }
      return chosen.graphs();
    } catch (InputException e) {
      long line = e.at(first.number()).line();
      if (accepted.isEmpty() && table != null && !resemblesGraph(table)) {
        boolean words =
            (table.width() < 2
                || (table.row(table.rows() / 2).anyMatch(cell -> cell < 0)
                    && table.width() > 3
                    && !table.isCsv()));
        throw InputException.noGraph(line, words ? UNKNOWN : e.getMessage());
      }
      return List.of(PendingEntry.failed(line, -1, e));
    }
  }

  private Interpretation forced(Table table) {
    TableHeader header = table.header();
    return switch (format) {
      case ADJACENCY -> NeighbourRows.headed(table, false);
      case ROWS -> NeighbourRows.inOrder(table);
      case BLOCKS -> EdgeBlocks.read(table);
      case NUMBERED -> EdgeList.read(table, header != null && header.named() ? 0 : 1, false);
      default -> EdgeList.read(table, header == null || header.named() ? 0 : 1, false);
    };
  }

  private Interpretation contest(Table table, @Nullable Interpretation counted) {
    TableHeader header = table.header();
    if (header != null && header.named()) {
      return EdgeList.read(table, 0, true);
    }
    if (TableHeader.namesStatistics(table.columnNames())
        && (table.isCsv()
            || table.columnNames().stream()
                .noneMatch(name -> name.equalsIgnoreCase("edges") || Numerals.isNumber(name)))) {
      throw InputException.noGraph(
          table.line(0),
          "this is a table of "
              + Phrases.quote(String.join(", ", table.columnNames()))
              + "; if two columns hold edges, name them 'source' and 'target'");
    }
    RuntimeException asEdges = offer(() -> edges(table));
    if (counted != null) {
      accepted.add(counted);
    }
    RuntimeException asRows =
        header != null ? null : offer(() -> accepted.add(NeighbourRows.inOrder(table)));
    // Pairs and lone labels are an edge list that is cut, unless NetworkX says that it wrote them.
    boolean lists =
        fromNetworkX || IntStream.range(0, table.rows()).anyMatch(row -> table.width(row) > 2);
    RuntimeException asLists =
        lists ? offer(() -> accepted.add(NeighbourRows.headed(table, true))) : null;
    if (asRows != null
        && accepted.stream().allMatch(PlainTextParser::ignoresAColumn)
        && NeighbourRows.isNearMiss(table)) {
      throw InputException.fatal(
          asRows instanceof InputException e ? e.at(table.line(0)).line() : table.line(0),
          "this looks like a row of neighbours for each vertex, but " + asRows.getMessage());
    }
    if (accepted.isEmpty()) {
      throw asLists != null
              && table.width() != 2
              && hasRowPerVertex(table)
              && (table.width() > 3 || isRagged(table))
          ? asLists
          : Objects.requireNonNull(asEdges);
    }
    return Interpretation.unanimous(accepted);
  }

  private static boolean ignoresAColumn(Interpretation reading) {
    return reading.flag() == InputFormat.EDGES || reading.flag() == InputFormat.NUMBERED;
  }

  /** Returns why a grammar refuses the table, or null if it does not. */
  private static @Nullable RuntimeException offer(Runnable grammar) {
    try {
      grammar.run();
      return null;
    } catch (InputException refusal) {
      return refusal;
    }
  }

  /** Offers the pairs of columns that can hold the edges, and throws if none does. */
  private void edges(Table table) {
    if (table.header() != null) {
      accepted.add(EdgeList.read(table, 1, true));
      return;
    }
    if (table.hasUnnamedColumn()) {
      throw table.error(
          0,
          "the first column seems to number the rows; name the two columns that hold the edges"
              + " 'source' and 'target'");
    }
    ThirdColumn third = table.width() == 3 ? new ThirdColumn(table) : null;
    if (third != null && third.mayComeFirst()) {
      offer(() -> accepted.add(EdgeList.read(table, 1, true)));
    }
    if (third != null) {
      third.requireLast();
    }
    Interpretation list = EdgeList.read(table, 0, true);
    Interpretation blocks = EdgeBlocks.rival(table, list.first());
    if (blocks == null && table.width(0) > 1) {
      EdgeBlocks.refuseJoined(table, list.first());
    }
    accepted.add(0, list);
    if (blocks != null) {
      accepted.add(blocks);
    }
  }

  /** Tells a damaged graph from other text: most rows fit, and most labels come again. */
  private static boolean resemblesGraph(Table table) {
    if (table.header() != null) {
      return true;
    }
    boolean lists = table.width() > 3 || (isRagged(table) && hasRowPerVertex(table));
    Map<Integer, Integer> uses = new HashMap<>();
    Set<Integer> heads = new HashSet<>();
    int fitting = 0;
    int rows = Math.min(table.rows(), Lines.MAX_LOOKAHEAD);
    for (int row = 0; row < rows; row++) {
      int[] labels = table.row(row).limit(lists ? Integer.MAX_VALUE : 2).toArray();
      Arrays.stream(labels).forEach(label -> uses.merge(label, 1, Integer::sum));
      table.row(row).limit(1).forEach(heads::add);
      boolean distinct = Arrays.stream(labels).distinct().count() == labels.length;
      fitting +=
          distinct && (lists || (table.width(row) == table.width() && labels.length == 2)) ? 1 : 0;
    }
    long again =
        uses.entrySet().stream()
            .filter(use -> use.getValue() > 1 && (!lists || heads.contains(use.getKey())))
            .count();
    boolean numbered =
        uses.keySet().stream().filter(v -> v >= 0 && v <= uses.size()).count() + 1 >= uses.size();
    return 3 * fitting >= 2 * rows
        && rows > 1
        && (2 * again >= uses.size() || (numbered && !lists) || rows < table.rows());
  }

  private static boolean isRagged(Table table) {
    return 4
            * IntStream.range(0, table.rows())
                .filter(row -> table.width(row) != table.width())
                .count()
        > table.rows();
  }

  private static boolean hasRowPerVertex(Table table) {
    return 1
            + IntStream.range(0, table.rows())
                .flatMap(row -> table.row(row).limit(1))
                .distinct()
                .count()
        >= table.rows();
  }

  /**
   * Beside a census, two columns that make a ragged graph on odd labels are likelier its counts.
   */
  private static boolean isLikelierData(Table table, Interpretation chosen) {
    LabelledGraph input = chosen.first();

    TableHeader header = table.header();
    if (!ignoresAColumn(chosen)
        || (header != null && header.named())
        || Shape.hangsTogether(input.graph())) {
      return false;
    }
    return Shape.hasOddLabels(input)
        || (table.isCsv()
            && !table.columnNames().isEmpty()
            && !TableHeader.isDefault(table.columnNames()));
  }
}
