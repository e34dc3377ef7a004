package hamcomp.input.tables;

import hamcomp.format.InputException;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.StatedSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of labels that bear no signature. Each grammar is offered the whole table; if those that
 * accept it disagree, it is refused with the flag for each. {@link Guesses} come after that. Rule 4
 * has its place here: a format that the user declares goes to its grammar alone, with no guess.
 */
public final class PlainTextParser implements EntryParser<LabelledGraph> {
  private final Lines lines;
  private final InputFormat format;
  private final boolean fromNetworkX;
  private final List<Interpretation> accepted = new ArrayList<>();
  private final Map<InputFormat, EdgeList> edgeLists = new EnumMap<>(InputFormat.class);
  private @Nullable Iterator<PendingEntry<LabelledGraph>> graphs;

  public PlainTextParser(Lines lines, InputFormat format, boolean fromNetworkX) {
    this.lines = lines;
    this.format = format;
    this.fromNetworkX = fromNetworkX;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    if (graphs == null) {
      graphs = lines.peekContent() == null ? Collections.emptyIterator() : read().iterator();
    }
    return graphs.hasNext() ? graphs.next() : null;
  }

  private List<PendingEntry<LabelledGraph>> read() {
    Interpretation counted = format == InputFormat.AUTO ? CountedEdges.ahead(lines) : null;
    Sheet sheet = new Sheet(lines, format);
    Table table = sheet.table();
    Interpretation chosen;
    try {
      chosen =
          switch (format) {
            case AUTO -> detect(sheet, counted);
            case ADJACENCY -> NeighbourRows.headed(table, false);
            case ROWS -> NeighbourRows.inOrder(table);
            case BLOCKS -> EdgeBlocks.read(table);
            default -> edges(sheet, format == InputFormat.NUMBERED && !sheet.hasHeader() ? 1 : 0);
          };
      StatedSize.check(sheet.titles(), chosen.first().graph());
    } catch (InputException e) {
      InputException refusal = e.at(table.line(0));
      throw accepted.size() > 1 ? refusal : OtherData.classify(sheet, refusal, accepted.isEmpty());
    }
    sheet.report(lines);
    EdgeList list = edgeLists.get(chosen.flag());
    if (list != null && list.hasWeights() && !sheet.hasHeader()) {
      lines.notice(table.line(0), "took the first two fields for an edge and ignored the third");
    }
    int size = chosen.first().graph().size();
    if (list != null && table.rows() > size + 2 && table.rows() < 2 * size) {
      lines.notice(
          table.line(0), "some edges are listed twice and count once, which leaves " + size);
    }
    return chosen.graphs();
  }

  private Interpretation edges(Sheet sheet, int column) {
    EdgeList list = EdgeList.read(sheet, column);
    Interpretation reading = list.interpretation();
    edgeLists.put(reading.flag(), list);
    return reading;
  }

  private Interpretation detect(Sheet sheet, @Nullable Interpretation counted) {
    OtherData.refuseColumns(sheet);
    if (sheet.hasHeader()) {
      accepted.add(edges(sheet, 0));
    } else {
      offerAll(sheet, counted);
    }
    Interpretation chosen = Interpretation.unanimous(accepted);
    EdgeList list = edgeLists.get(chosen.flag());
    if (list != null) {
      if (lines.isListed()) {
        OtherData.refuseStatistics(sheet, list.graph());
      }
      Guesses.aboutEdges(sheet, list);
    } else if (chosen.flag() == InputFormat.ADJACENCY) {
      Guesses.aboutLists(sheet.table(), chosen.first());
    }
    return chosen;
  }

  /** Offers the table to each grammar, and throws the likeliest complaint if none accepts it. */
  private void offerAll(Sheet sheet, @Nullable Interpretation counted) {
    Table table = sheet.table();
    ThirdColumn third = new ThirdColumn(table);
    InputException asEdges =
        offer(
            () -> {
              third.requireLast();
              return edges(sheet, 0);
            });
    EdgeList list = edgeLists.get(InputFormat.EDGES);
    Stream.of(list == null ? null : EdgeBlocks.rival(table, list.graph()), counted)
        .filter(Objects::nonNull)
        .forEach(accepted::add);
    if (third.mayComeFirst()) {
      offer(() -> edges(sheet, 1));
    }
    if (offer(() -> NeighbourRows.inOrder(table)) == null
        && list != null
        && list.hasWeights()
        && (NeighbourRows.statesCounts(table)
            || EdgeList.edges(table, 0, list.start(), table.rows()).directions().repeated() > 0)) {
      // As edges with weights, these rows would contradict their counts or weigh an edge twice.
      accepted.remove(0);
    }
    // Pairs and lone labels are an edge list that is cut, unless NetworkX says that it wrote them.
    boolean lists = fromNetworkX || table.indices().anyMatch(row -> table.width(row) > 2);
    InputException asLists = lists ? offer(() -> NeighbourRows.headed(table, true)) : null;
    if (lists
        && asLists == null
        && table.indices().allMatch(row -> table.all(row, table.codes()::isQuoted))) {
      // What is in quotes is a label, and no weight or row number.
      accepted.removeIf(reading -> edgeLists.containsKey(reading.flag()));
    }
    if (accepted.isEmpty()) {
      Guesses.aboutRows(table);
      throw asLists != null && OtherData.resemblesLists(table)
          ? asLists
          : Objects.requireNonNull(asEdges);
    }
  }

  /** Returns why a grammar refuses the table, or null if it does not. */
  private @Nullable InputException offer(Supplier<Interpretation> grammar) {
    try {
      accepted.add(grammar.get());
      return null;
    } catch (InputException refusal) {
      return refusal;
    }
  }
}
