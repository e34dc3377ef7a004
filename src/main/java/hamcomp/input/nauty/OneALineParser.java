package hamcomp.input.nauty;

import hamcomp.format.Graph6Line;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.input.census.CensusLine;
import hamcomp.input.census.Lcf;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files with one graph a line: graph6, sparse6, LCF codes and census lines mixed, or names. */
public final class OneALineParser implements EntryParser<LabelledGraph> {
  /** Shorter graph6 lines look like words too often. */
  private static final int SHORTEST_DOUBTED = 6;

  private final Lines lines;
  private final InputFormat format;
  private @Nullable PendingEntry<LabelledGraph> previous;

  /** The first character and the length of the last sound graph6 line; see continuesRun. */
  private byte runStart;

  private int runLength;

  public OneALineParser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      PendingEntry<LabelledGraph> entry = continuesRun(line) ? graph6Entry(line) : entry(line);
      if (entry != null) {
        previous = entry;
        return entry;
      }
    }
    return null;
  }

  /** Most lines are graph6 of the same order as the one before, and need no other test. */
  private boolean continuesRun(Line line) {
    byte[] bytes = line.bytes();
    return bytes.length == runLength
        && bytes[0] == runStart
        && bytes[1] >= '?'
        && bytes[runLength - 1] >= '?';
  }

  private @Nullable PendingEntry<LabelledGraph> entry(Line read) {
    Line line = read.unquoted();
    CensusLine census = CensusLine.of(line);
    if (census != null && census.mark().equals("#")) {
      lines.notice(line.number(), "skipped " + line.quoted() + ", which gives no graph");
      return null;
    } else if (census != null) {
      return censusEntry(line, census).withIndex(census.index());
    } else if (!isGraph(line) || Graph6Line.headerLength(line.bytes()) == line.bytes().length) {
      return null;
    }
    try {
      if (format == InputFormat.NAME) {
        return named(line).entry(line.number(), null);
      } else if (line.startsWith(":") && format != InputFormat.LCF) {
        return graph6Entry(unquoted(read));
      } else if (format == InputFormat.LCF
          ? !isTitle(line)
          : format == InputFormat.AUTO && Lcf.begins(line.head())) {
        return lcfEntry(line, new Lcf(joined(line.text())));
      } else if (line.startsWith(";") && previous != null) {
        return increment(line, previous);
      }
      return denseEntry(unquoted(read));
    } catch (InputException e) {
      return PendingEntry.failed(line.number(), -1, e);
    }
  }

  private static LabelledGraph named(Line line) {
    try {
      return new LabelledGraph(NamedGraphs.parse(line.text()));
    } catch (IllegalArgumentException noName) {
      throw line.error(String.valueOf(noName.getMessage()));
    }
  }

  private @Nullable PendingEntry<LabelledGraph> denseEntry(Line line) {
    if (format != InputFormat.LCF && Graph6Line.isComplete(line.bytes())) {
      if (format == InputFormat.AUTO && mayBeTitle(line)) {
        throw line.error(
            line.quoted()
                + " may be a title, and is graph6 too; put # before a title, and >>graph6<< before"
                + " a graph");
      }
      runStart = line.bytes()[0];
      // These characters may also begin a census line, an LCF code or a long order.
      runLength =
          runStart > '?' && runStart != '[' && runStart != '~' && line.bytes().length > 1
              ? line.bytes().length
              : 0;
    } else if (isTitle(line)) {
      lines.noticeTitle(line);
      return null;
    } else if (Phrases.isWord(Phrases.words(line.head())[0])
        && (previous == null || line.bytes()[0] != runStart)) {
      // Its first letter must not pass for an order, or it would take the index of a graph.
      throw line.error("expected graph6, sparse6 or an LCF code, found " + line.quoted());
    }
    return graph6Entry(line);
  }

  /** A semicolon alone is an empty row of a table, but after a graph it is that graph again. */
  private boolean isGraph(Line line) {
    return !line.isComment()
        || (previous != null && line.bytes().length == 1 && line.startsWith(";"));
  }

  private boolean isTitle(Line line) {
    return previous == null
        && !Lcf.begins(line.head())
        && (Phrases.isProse(line.head()) || line.head().matches("g6|s6"))
        && lines.peek(0) != null;
  }

  /** A word is doubted if it stands above a line that is not graph6 of the same order. */
  private boolean mayBeTitle(Line line) {
    if (line.bytes().length < SHORTEST_DOUBTED || !Phrases.isWord(line.head())) {
      return false;
    }
    Line next = lines.peekIfThere(0);
    return next != null
        && !next.isComment()
        && next.bytes()[0] != line.bytes()[0]
        && (previous == null || !Graph6Line.isComplete(next.bytes()) || next.startsWith(":"));
  }

  private PendingEntry<LabelledGraph> graph6Entry(Line line) {
    Graph6Line graph = new Graph6Line(line.bytes());
    if (previous != null && lines.isUnterminated(line) && line.startsWith(":")) {
      lines.notice(
          line.number(),
          "the last line has no line end; if the file is cut, this graph lacks edges");
    }
    return new PendingEntry<>(
        line.number(), graph.order(), 0, () -> new LabelledGraph(graph.toGraph()));
  }

  private static Line unquoted(Line line) {
    List<Line> readings = LineCodes.readings(line);
    if (readings.size() > 1) {
      throw line.error(
          "the backslashes between these quotes may be escapes or not; write the line without"
              + " quotes, with print and not repr");
    }
    return readings.get(0);
  }

  private static PendingEntry<LabelledGraph> increment(
      Line line, PendingEntry<LabelledGraph> before) {
    try {
      Graph graph = Graph6Line.increment(before.recipe().get().graph(), line.bytes());
      return new LabelledGraph(graph).entry(line.number(), null);
    } catch (InputException e) {
      String cause = "this incremental sparse6 line, or one that it builds on, is malformed";
      return PendingEntry.failed(line.number(), before.order(), line.error(cause));
    }
  }

  private PendingEntry<LabelledGraph> censusEntry(Line line, CensusLine census) {
    try {
      if (!Lcf.begins(census.rest())) {
        throw line.error(LineCodes.NO_CODE);
      }
      Lcf code = new Lcf(joined(census.rest()));
      code.requireOrder(census.order());
      return lcfEntry(line, code);
    } catch (InputException e) {
      return PendingEntry.failed(line.number(), census.order(), e);
    }
  }

  private static PendingEntry<LabelledGraph> lcfEntry(Line line, Lcf code) {
    return new PendingEntry<>(
        line.number(), code.order(), 0, () -> new LabelledGraph(code.toCode().toGraph()));
  }

  /** Adds the further lines of a code that is wrapped after its commas. */
  private String joined(String start) {
    StringBuilder code = new StringBuilder(Phrases.withoutComment(start));
    while (code.length() > 0 && code.charAt(code.length() - 1) == ',') {
      Line more = lines.peek(0);
      if (more == null || !Lcf.begins("[" + more.head()) || CensusLine.of(more) != null) {
        break;
      }
      lines.next();
      code.append(Phrases.withoutComment(more.text()));
    }
    return code.toString();
  }
}
