package hamcomp.input;

import hamcomp.format.Graph6Line;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Files with one graph a line: graph6, sparse6, LCF codes and census lines in any mix, or names.
 */
final class OneALineParser implements Parser<LabelledGraph> {
  private final Lines lines;
  private final InputFormat format;
  private @Nullable Draft<LabelledGraph> previous;

  OneALineParser(Lines lines, InputFormat format) {
    this.lines = lines;
    this.format = format;
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    for (Line read = lines.next(); read != null; read = lines.next()) {
      Line line = unquoted(read);
      CensusLine census = CensusLine.of(line);
      if (census != null && census.mark().equals("#")) {
        lines.notice(
            line.number(), "skipped " + Excerpts.quote(line.head()) + ", which gives no graph");
      } else if (census == null && previous == null && isTitle(line)) {
        lines.noticeTitle(line);
      } else if (isGraph(line) && Graph6Line.headerLength(line.bytes()) < line.bytes().length) {
        previous =
            census == null ? draft(line) : censusDraft(line, census).withIndex(census.index());
        return previous;
      }
    }
    return null;
  }

  /** A semicolon alone is an empty row of a table, but after a graph it is that graph again. */
  private boolean isGraph(Line line) {
    return !line.isComment()
        || (previous != null && line.bytes().length == 1 && line.startsWith(";"));
  }

  /** Spreadsheets and Python put quotes around a line, and neither is a character of a graph. */
  static Line unquoted(Line line) {
    byte[] bytes = line.bytes();
    int last = bytes.length - 1;
    return last > 1 && (bytes[0] == '"' || bytes[0] == '\'') && bytes[last] == bytes[0]
        ? new Line(line.number(), Arrays.copyOfRange(bytes, 1, last), false)
        : line;
  }

  private boolean isTitle(Line line) {
    return format != InputFormat.NAME
        && !line.isComment()
        && !FormatDetector.holdsOneGraph(line)
        && Excerpts.isProse(line.head())
        && lines.peek(0) != null;
  }

  private Draft<LabelledGraph> draft(Line line) {
    try {
      if (format == InputFormat.NAME) {
        return Draft.of(line.number(), new LabelledGraph(NamedGraphs.parse(line.text())));
      }
      if (format == InputFormat.LCF
          || (format == InputFormat.AUTO && line.bytes()[0] != ':' && Lcf.begins(line.head()))) {
        return lcfDraft(line, new Lcf(joined(line.text())));
      }
      if (line.bytes()[0] == ';' && previous != null) {
        return increment(line, previous);
      }
      Graph6Line graph = new Graph6Line(line.bytes());
      if (previous != null && line.startsWith(":") && lines.isUnterminated(line)) {
        lines.notice(
            line.number(),
            "the last line has no line end; if the file is cut, this graph lacks edges");
      }
      return new Draft<>(line.number(), graph.order(), 0, () -> new LabelledGraph(graph.toGraph()));
    } catch (IllegalArgumentException e) {
      return Draft.failed(line.number(), -1, e);
    }
  }

  private static Draft<LabelledGraph> increment(Line line, Draft<LabelledGraph> before) {
    try {
      Graph graph = Graph6Line.increment(before.recipe().get().graph(), line.bytes());
      return Draft.of(line.number(), new LabelledGraph(graph));
    } catch (IllegalArgumentException e) {
      String cause = "this incremental sparse6 line, or one that it builds on, is malformed";
      return Draft.failed(line.number(), before.order(), line.error(cause));
    }
  }

  private Draft<LabelledGraph> censusDraft(Line line, CensusLine census) {
    try {
      if (!Lcf.begins(census.rest().substring(0, Math.min(census.rest().length(), 40)))) {
        throw line.error("the line states a result but gives no LCF code, so there is no graph");
      }
      Lcf code = new Lcf(joined(census.rest()));
      if (code.order() != census.order()) {
        throw line.error("the code has " + code.order() + " vertices, not " + census.order());
      }
      return lcfDraft(line, code);
    } catch (IllegalArgumentException e) {
      return Draft.failed(line.number(), census.order(), e);
    }
  }

  private static Draft<LabelledGraph> lcfDraft(Line line, Lcf code) {
    return new Draft<>(
        line.number(), code.order(), 0, () -> new LabelledGraph(code.toCode().toGraph()));
  }

  /** Adds the further lines of a code that is wrapped after its commas. */
  private String joined(String start) {
    StringBuilder code = new StringBuilder(Excerpts.withoutComment(start));
    while (code.length() > 0 && code.charAt(code.length() - 1) == ',') {
      Line more = lines.peek(0);
      if (more == null || !Lcf.begins("[" + more.head()) || CensusLine.of(more) != null) {
        break;
      }
      lines.next();
      code.append(Excerpts.withoutComment(more.text()));
    }
    return code.toString();
  }
}
