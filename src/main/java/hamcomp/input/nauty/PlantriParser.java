package hamcomp.input.nauty;

import hamcomp.input.graphs.LabelCodes;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NeighbourLists;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.nio.charset.StandardCharsets;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** plantri's ascii code, {@code 4 bcd,adc,abd,acb}: a graph on each line, its vertices letters. */
public final class PlantriParser implements EntryParser<LabelledGraph> {
  public static final Pattern START = Pattern.compile("\\d++ [a-~]++(,[a-~]*+){2,}+$");

  private static final Pattern ORDER = Pattern.compile("(\\d{1,3}+) ");
  private static final int LETTERS = 26;

  private final Lines lines;

  public PlantriParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    Line line = lines.nextContent();
    if (line == null) {
      return null;
    }
    Matcher start = ORDER.matcher(line.head());
    if (!start.lookingAt()) {
      return PendingEntry.failed(
          line.number(),
          -1,
          line.error("expected a line like '4 bcd,adc,abd,acb', found " + line.quoted()));
    }
    int order = Integer.parseInt(start.group(1));
    int body = start.end();
    return new PendingEntry<>(
        line.number(), order, 0, "plantri's ascii code", () -> graph(line, body, order));
  }

  private static LabelledGraph graph(Line line, int body, int order) {
    String bytes = new String(line.bytes(), StandardCharsets.ISO_8859_1);
    String[] rows = Phrases.withoutComment(bytes.substring(body)).split(",", -1);
    if (rows.length != order) {
      throw line.error(
          "the line announces " + order + " vertices, but has " + rows.length + " lists");
    }
    LabelCodes codes = new LabelCodes();
    // Past z plantri goes on through the bytes, which no longer make readable labels.
    IntUnaryOperator code = v -> order > LETTERS ? v + 1 : codes.code(Character.toString('a' + v));
    NeighbourLists lists = new NeighbourLists(codes);
    for (int v = 0; v < order; v++) {
      lists.row(code.applyAsInt(v), line.number());
      for (int i = 0; i < rows[v].length(); i++) {
        int w = rows[v].charAt(i) - 'a';
        if (w < 0 || w >= order) {
          throw line.error(
              "list " + (v + 1) + " has a character that is none of the " + order + " vertices");
        }
        lists.neighbour(code.applyAsInt(w));
      }
    }
    return lists.build(NeighbourLists.Promise.BOTH_ENDS);
  }
}
