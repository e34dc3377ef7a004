package hamcomp.input.census;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** Claims and results in the formats lcf, compression, jsonl and csv, told apart line by line. */
public final class ClaimParser implements EntryParser<Claim> {
  private static final Pattern VALUE = Pattern.compile("(\\d++)\\s*+(!|\\?([\\d\\s,]*+))");
  private static final String NO_RESULT = "this is the record of an error, not a result";
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final Lines lines;
  private List<String> columns = List.of();
  private char separator;
  private boolean started;

  public ClaimParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<Claim> next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      try {
        PendingEntry<Claim> entry = entry(line);
        if (entry != null) {
          started = true;
          return entry;
        }
      } catch (InputException e) {
        started = true;
        return PendingEntry.failed(line.number(), -1, e);
      }
    }
    return null;
  }

  private @Nullable PendingEntry<Claim> entry(Line line) {
    CensusLine census = CensusLine.of(line.unquoted());
    if (census != null) {
      return new PendingEntry<>(line.number(), census.order(), census.index(), () -> claim(census));
    }
    if (line.isComment() || readColumns(line)) {
      return null;
    }
    if (line.startsWith("{")) {
      return fromFields(line, json(line));
    }
    if (!columns.isEmpty()) {
      return fromFields(line, csv(line));
    }
    if (!started && Phrases.isProse(line.head()) && "!?".indexOf(line.bytes()[0]) < 0) {
      lines.noticeTitle(line);
      return null;
    }
    throw line.error(
        "expected a line like '! 14 1: [5,-5]^7' or '14 1:7 !', or a jsonl or csv record, but found"
            + " "
            + Phrases.quote(line.head()));
  }

  private static Claim claim(CensusLine line) {
    String rest = line.rest();
    if (line.mark().equals("error")) {
      throw new InputException(NO_RESULT);
    }
    if (line.mark().isEmpty()) {
      Matcher value = VALUE.matcher(rest);
      if (!value.matches()) {
        throw new InputException(
            "expected a value and then '!', or '?' and the open orders, but found "
                + Phrases.quote(rest));
      }
      boolean exact = value.group(3) == null;
      return claim(
          line.order(), line.index(), exact, value.group(1), exact ? "" : value.group(3), null);
    }
    boolean exact = !line.mark().equals("?");
    if (line.mark().equals("#") ? !rest.isEmpty() : exact && rest.isEmpty()) {
      throw new InputException("a '!' line needs an LCF code, and a '#' line has none");
    }
    if (rest.isEmpty() || rest.startsWith("kappa ")) {
      return claim(
          line.order(), line.index(), exact, rest.isEmpty() ? "0" : rest.substring(6), "", null);
    }
    LcfCode code = Lcf.parse(rest);
    return claim(line.order(), line.index(), exact, Integer.toString(code.exponent()), "", code);
  }

  private static Claim claim(
      int order,
      long index,
      boolean exact,
      String kappa,
      String undecided,
      @Nullable LcfCode code) {
    if (index < 1 || order > Graph.MAX_ORDER) {
      throw new InputException(
          "an index counts from 1, and an order is at most " + Graph.MAX_ORDER);
    }
    List<Integer> orders = new ArrayList<>();
    for (String word : undecided.split("[\\s,\\[\\]]++", -1)) {
      if (!word.isEmpty()) {
        orders.add((int) Numerals.number(word, "an open order", Integer.MAX_VALUE));
      }
    }
    int value = (int) Numerals.number(kappa, "kappa", Integer.MAX_VALUE);
    return new Claim(order, index, exact, value, List.copyOf(orders), code);
  }

  private static PendingEntry<Claim> fromFields(Line line, Map<String, String> fields) {
    // pandas writes a column of whole numbers as decimals once one cell is empty.
    fields.replaceAll((name, value) -> Numerals.withoutFraction(value.strip()));
    String status = fields.getOrDefault("status", "").toLowerCase(Locale.ROOT);
    if (status.equals("error") && fields.getOrDefault("n", "").isEmpty()) {
      throw line.error(NO_RESULT);
    }
    int order = Numerals.order(fields.getOrDefault("n", ""));
    long index = Numerals.number(fields.getOrDefault("index", ""), "the index", Long.MAX_VALUE / 2);
    return new PendingEntry<>(
        line.number(),
        order,
        index,
        () -> {
          if (!status.equals("exact") && !status.equals("bounded")) {
            throw line.error(
                status.equals("error")
                    ? NO_RESULT
                    : "the status must be exact, bounded or error, not " + Phrases.quote(status));
          }
          String code = fields.getOrDefault("lcf", "");
          return claim(
              order,
              index,
              status.equals("exact"),
              fields.getOrDefault("kappa", ""),
              fields.getOrDefault("undecided", ""),
              code.isEmpty() ? null : Lcf.parse(code));
        });
  }

  /** Takes in the header of a CSV file, which may come again where files were joined. */
  private boolean readColumns(Line line) {
    String head = line.head().toLowerCase(Locale.ROOT);
    if (line.startsWith("{") || !head.contains("kappa") || !head.contains("status")) {
      return false;
    }
    for (char mark : "\t;,| ".toCharArray()) {
      List<String> names =
          Field.split(line.text().toLowerCase(Locale.ROOT), mark).stream()
              .map(name -> name.text().strip())
              .toList();
      if (names.containsAll(List.of("n", "index", "status", "kappa"))) {
        columns = names;
        separator = mark;
        return true;
      }
    }
    return false;
  }

  private List<String> cells(Line line) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line.text(), format)) {
      return parser.stream().findFirst().map(cells -> cells.toList()).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      throw line.error("the quotes of this row do not pair up");
    }
  }

  private Map<String, String> csv(Line line) {
    List<String> cells = cells(line);
    // Tabs at the end of a line are lost with its blanks, and empty cells with them.
    if (cells.size() < columns.size() && separator != '\t') {
      throw line.error(
          "the row has " + cells.size() + " of " + columns.size() + " cells; is it cut?");
    }
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      fields.put(columns.get(i), cells.get(i));
    }
    return fields;
  }

  private static Map<String, String> json(Line line) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = JSON.createParser(line.text())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        JsonToken token = parser.nextToken();
        if (token == JsonToken.START_ARRAY && name.equals("undecided")) {
          StringJoiner orders = new StringJoiner(" ");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            orders.add(parser.getText());
          }
          fields.put(name, orders.toString());
        } else if (token.isStructStart()) {
          parser.skipChildren();
        } else if (token != JsonToken.VALUE_NULL) {
          fields.put(name, parser.getText());
        }
      }
      if (parser.nextToken() != null) {
        throw line.error("jsonl has one record on each line");
      }
    } catch (IOException e) {
      throw line.error("the line is cut or is no JSON record");
    }
    return fields;
  }
}
