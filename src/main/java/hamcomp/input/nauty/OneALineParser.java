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
import hamcomp.input.text.Titles;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Files with one graph a line: graph6, sparse6, LCF codes and census lines in any mix, or names.
 */
public final class OneALineParser implements EntryParser<LabelledGraph> {
  private static final String NO_CODE =
      "the line states a result but gives no LCF code, so there is no graph";

  /** Shorter graph6 lines look like words too often. */
  private static final int SHORTEST_DOUBTED = 6;

  private final Lines lines;
  private final InputFormat format;
  private @Nullable PendingEntry<LabelledGraph> previous;
  private byte runStart;
  private int runLength;

  public OneALineParser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
  }

  /** Returns whether the line so many lines ahead shows that the file has a graph on each line. */
  public static boolean begins(Lines lines, int distance) {
    Line line = Objects.requireNonNull(lines.peek(distance));
    CensusLine census = CensusLine.of(line.unquoted());
    if (census != null
        && census.mark().isEmpty()
        && (census.order() == 0 || !Lcf.begins(census.rest()))) {
      if (census.rest().matches("\\d++\\s*+[!?].*")) {
        throw InputException.noGraph(line.number(), NO_CODE);
      }
      return false;
    }
    if (census == null && !holdsOneGraph(line) && !isLcf(lines, distance)) {
      return false;
    }
    // A word may be graph6 by chance, and the notes in a directory may quote a graph.
    boolean word = Phrases.isWord(line.head());
    if (word || (distance > 0 && lines.isListed() && !line.head().endsWith(","))) {
      Line next = word ? lines.peekIfThere(distance + 1) : lines.peek(distance + 1);
      return next == null
          ? !word || distance == 0
          : (next.isComment() && !word)
              || mayBeGraph(next)
              || (next.isComment()
                  && lines.sample(2).stream().allMatch(OneALineParser::mayBeGraph));
    }
    return true;
  }

  /** Returns whether most of the next lines are graph6 or sparse6, though none is sound. */
  public static boolean isDamaged(Lines lines) {
    List<Line> sample = lines.sample(Titles.MAX + 2);
    long codes =
        sample.stream()
            .map(Line::unquoted)
            .filter(line -> isCodeLike(line) && !line.head().matches("[A-Za-z][a-z]*+"))
            .filter(
                line -> sample.stream().noneMatch(row -> Phrases.lists(row.head(), line.head())))
            .count();
    // A bar on every line parts two labels.
    return codes > 0
        && (sample.size() < 3 || !sample.stream().allMatch(line -> line.head().indexOf('|') > 0))
        && 2 * codes >= sample.size();
  }

  private static boolean mayBeGraph(Line line) {
    return holdsOneGraph(line)
        || (isCodeLike(line.unquoted()) && !Phrases.isWord(line.head()) && line.bytes().length > 1)
        || (Lcf.begins(line.head()) && line.head().contains("^"))
        || CensusLine.of(line) != null;
  }

  private static boolean isCodeLike(Line line) {
    String head = line.head();
    return head.matches("[:;][^\\s:]*+|[?-~]++")
        && !head.matches("[\\[\\]{}]++|[\\\\_`@]?[a-z]{4,}+.*");
  }

  private static boolean holdsOneGraph(Line line) {
    try {
      return line.startsWith(">>graph6<<")
          || line.startsWith(">>sparse6<<")
          || isGraph6(unescaped(line));
    } catch (InputException twoReadings) {
      return true;
    }
  }

  /** Returns whether the line has the characters and the length of graph6 or sparse6. */
  public static boolean isGraph6(Line line) {
    byte[] bytes = line.bytes();
    int end = Graph6Line.headerLength(bytes);
    end += end < bytes.length && bytes[end] == ':' ? 1 : 0;
    while (end < bytes.length && bytes[end] >= '?' && bytes[end] <= '~') {
      end++;
    }
    try {
      return (end == bytes.length
              || (bytes[end] <= ' ' && Phrases.withoutComment(line.text()).length() == end))
          && new Graph6Line(bytes).isComplete();
    } catch (InputException notGraph6) {
      return false;
    }
  }

  /** {@code [1, 2]} may be an edge, so a code needs an exponent, a minus or chords that pair up. */
  private static boolean isLcf(Lines lines, int distance) {
    Line line = Objects.requireNonNull(lines.peek(distance)).unquoted();
    if (!Lcf.begins(line.head())) {
      return false;
    }
    StringBuilder code = new StringBuilder(Phrases.withoutComment(line.text()));
    for (int i = distance + 1;
        i < Lines.MAX_LOOKAHEAD
            && code.charAt(code.length() - 1) == ','
            && !line.head().contains("]");
        i++) {
      Line more = lines.peek(i);
      code.append(more == null ? " " : Phrases.withoutComment(more.text()));
    }
    try {
      return Lcf.parse(code.toString()) != null;
    } catch (InputException e) {
      // A damaged code has an exponent or stands alone. Labels such as [1,-1] come two to a row.
      String text = code.toString();
      boolean exponent = text.chars().anyMatch(c -> c == '^' || c > '~');
      return text.startsWith("LCF")
          || (text.matches("[$(]?\\s*+\\[[^\\[\"']*+")
              && !text.matches("\\[\\s*+([01]\\b|\\d++,\\]).*")
              && (exponent || (text.indexOf('-') >= 0 && lines.peek(distance + 1) == null)));
    }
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

  /**
   * Most lines begin as the sound graph6 line before them did, and need none of the other tests.
   */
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
      }
      if (line.startsWith(":") && format != InputFormat.LCF) {
        return graph6Entry(unescaped(read));
      }
      if (format == InputFormat.LCF
          ? !isTitle(line)
          : format == InputFormat.AUTO && Lcf.begins(line.head())) {
        return lcfEntry(line, new Lcf(joined(line.text())));
      }
      if (line.startsWith(";") && previous != null) {
        return increment(line, previous);
      }
      return denseEntry(unescaped(read));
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
    if (format != InputFormat.LCF && isGraph6(line)) {
      if (format == InputFormat.AUTO && mayBeTitle(line)) {
        throw line.error(
            line.quoted()
                + " may be a title, and is graph6 too; put # before a title, and >>graph6<< before"
                + " a graph");
      }
      runStart = line.bytes()[0];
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
        && (previous == null || !isGraph6(next) || next.startsWith(":"));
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

  /**
   * Takes off quotes. Python and JSON double each backslash within them and a spreadsheet does not,
   * so both readings are tried.
   */
  private static Line unescaped(Line line) {
    boolean bytes = line.startsWith("b'");
    Line raw =
        (bytes
                ? new Line(
                    line.number(), Arrays.copyOfRange(line.bytes(), 1, line.bytes().length), false)
                : line)
            .unquoted();
    if (raw.bytes().length >= line.bytes().length - 1) {
      return line;
    }
    String text = raw.text();
    String singled = text.replace("\\\\", "\0");
    singled = singled.endsWith("\\n") ? singled.substring(0, singled.length() - 2) : singled;
    if (singled.equals(text) || singled.contains("\\")) {
      return raw;
    }
    Line escaped =
        new Line(
            line.number(), singled.replace('\0', '\\').getBytes(StandardCharsets.UTF_8), false);
    if (bytes || !isSound(raw)) {
      return escaped;
    }
    if (isSound(escaped)) {
      throw line.error(
          "the backslashes between these quotes may be escapes or not; write the line without"
              + " quotes, with print and not repr");
    }
    return raw;
  }

  private static boolean isSound(Line line) {
    try {
      return new Graph6Line(line.bytes()).toGraph() != null;
    } catch (InputException e) {
      return false;
    }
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
      if (!Lcf.begins(census.rest().substring(0, Math.min(census.rest().length(), 40)))) {
        throw line.error(NO_CODE);
      }
      Lcf code = new Lcf(joined(census.rest()));
      if (code.order() != census.order()) {
        throw line.error("the code has " + code.order() + " vertices, not " + census.order());
      }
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
