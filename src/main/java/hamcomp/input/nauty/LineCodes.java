package hamcomp.input.nauty;

import hamcomp.format.Graph6Line;
import hamcomp.format.InputException;
import hamcomp.input.census.CensusLine;
import hamcomp.input.census.Lcf;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Recognises the codes that give a whole graph on one line: graph6, sparse6 and LCF. */
public final class LineCodes {
  static final String NO_CODE =
      "the line states a result but gives no LCF code, so there is no graph";

  private LineCodes() {}

  /** Returns whether the line so many lines ahead shows that the file has a graph on each line. */
  public static boolean begins(Lines lines, int distance) {
    Line line = lines.at(distance);
    CensusLine census = CensusLine.of(line.unquoted());
    if (census != null
        && census.mark().isEmpty()
        && (census.order() == 0 || !Lcf.begins(census.rest()))) {
      if (census.rest().matches("\\d++\\s*+[!?].*")) {
        throw InputException.noGraph(line.number(), NO_CODE);
      }
      return false;
    } else if (census == null && !isGraph6(line) && !isLcf(lines, distance)) {
      return false;
    } else if (Phrases.isWord(line.head())) {
      // A word may be graph6 by chance, so graphs must follow it.
      Line next = lines.peekIfThere(distance + 1);
      return next == null
          ? distance == 0
          : mayBeGraph(next)
              || (next.isComment() && lines.sample(2).stream().allMatch(LineCodes::mayBeGraph));
    }
    // The notes in a directory may quote a graph, and then go on in words.
    boolean inNotes = distance > 0 && lines.isListed() && !line.head().endsWith(",");
    Line next = inNotes ? lines.peek(distance + 1) : null;
    return next == null || next.isComment() || mayBeGraph(next);
  }

  /** Returns whether most of the next lines are graph6 or sparse6, though none is sound. */
  public static boolean isDamaged(Lines lines) {
    List<Line> sample = lines.sample(Titles.MAX + 2);
    long codes =
        sample.stream()
            .filter(
                line -> sample.stream().noneMatch(row -> Phrases.lists(row.head(), line.head())))
            .map(line -> line.unquoted().head())
            .filter(text -> hasCodeCharacters(text) && !text.matches("[A-Za-z][a-z]*+"))
            .count();
    // A bar on every line parts two labels.
    return codes > 0
        && (sample.size() < 3 || !sample.stream().allMatch(line -> line.head().indexOf('|') > 0))
        && 2 * codes >= sample.size();
  }

  private static boolean mayBeGraph(Line line) {
    String head = line.head();
    return isGraph6(line)
        || (hasCodeCharacters(line.unquoted().head()) && !Phrases.isWord(head) && head.length() > 1)
        || (Lcf.begins(head) && head.contains("^"))
        || CensusLine.of(line) != null;
  }

  private static boolean hasCodeCharacters(String text) {
    return text.matches("[:;][^\\s:]*+|[?-~]++")
        && !text.matches("[\\[\\]{}]++|[\\\\_`@]?[a-z]{4,}+.*");
  }

  private static boolean isGraph6(Line line) {
    return line.startsWith(">>graph6<<")
        || line.startsWith(">>sparse6<<")
        || Graph6Line.isComplete(readings(line).get(0).bytes());
  }

  /** {@code [1, 2]} may be an edge, so a code needs an exponent, a minus or chords that pair up. */
  private static boolean isLcf(Lines lines, int distance) {
    Line line = lines.at(distance).unquoted();
    if (!Lcf.begins(line.head())) {
      return false;
    }
    StringBuilder code = new StringBuilder(Phrases.withoutComment(line.text()));
    int limit = line.head().contains("]") ? 0 : Lines.MAX_LOOKAHEAD;
    for (int i = distance + 1; i < limit && code.charAt(code.length() - 1) == ','; i++) {
      Line more = lines.peek(i);
      code.append(more == null ? " " : Phrases.withoutComment(more.text()));
    }
    String text = code.toString();
    try {
      return Lcf.parse(text) != null;
    } catch (InputException e) {
      // A damaged code has an exponent or stands alone. Labels such as [1,-1] come two to a row.
      boolean exponent = text.chars().anyMatch(c -> c == '^' || c > '~');
      return text.startsWith("LCF")
          || (text.matches("[$(]?\\s*+\\[[^\\[\"']*+")
              && !text.matches("\\[\\s*+([01]\\b|\\d++,\\]).*")
              && (exponent || (text.indexOf('-') >= 0 && lines.peek(distance + 1) == null)));
    }
  }

  /**
   * Returns the line without its quotes. Python and JSON double each backslash within them and a
   * spreadsheet does not, so there are two readings if both are sound.
   */
  static List<Line> readings(Line line) {
    boolean python = line.startsWith("b'");
    Line raw = (python ? withText(line, line.text().substring(1)) : line).unquoted();
    if (raw.bytes().length >= line.bytes().length - 1) {
      return List.of(line);
    }
    String singled = raw.text().replace("\\\\", "\0").replaceFirst("\\\\n$", "");
    if (singled.equals(raw.text()) || singled.contains("\\")) {
      return List.of(raw);
    }
    Line escaped = withText(line, singled.replace('\0', '\\'));
    return python || !isSound(raw)
        ? List.of(escaped)
        : isSound(escaped) ? List.of(raw, escaped) : List.of(raw);
  }

  private static Line withText(Line line, String text) {
    return new Line(line.number(), text.getBytes(StandardCharsets.UTF_8), false);
  }

  private static boolean isSound(Line line) {
    try {
      return new Graph6Line(line.bytes()).toGraph() != null;
    } catch (InputException e) {
      return false;
    }
  }
}
