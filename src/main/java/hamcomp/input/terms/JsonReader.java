package hamcomp.input.terms;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import hamcomp.format.InputException;
import hamcomp.input.markup.Lexer;
import hamcomp.input.text.Field;
import hamcomp.input.text.LineReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Reads one JSON value as a {@link Term}. */
final class JsonReader {
  /** Python writes NaN, people leave comments and a last comma, and keys may be labels. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final LineReader source;
  private final BiPredicate<String, Term> collector;

  private JsonReader(LineReader source, BiPredicate<String, Term> collector) {
    this.source = source;
    this.collector = collector;
  }

  /**
   * Returns whether a list or an object comes next that has a string, and is JSON as far as it
   * goes. Lists of numbers are left to {@link TermReader}, which reads them alike and knows GAP's
   * ranges.
   */
  static boolean begins(Lexer lexer) {
    if (lexer.peek() != '{' && lexer.peek() != '[') {
      return false;
    }
    LineReader text = lexer.preview();
    if (text.text().indexOf('"', text.position()) < 0
        && Field.afterBrackets(text.text(), text.position()) > 0) {
      return false;
    }
    boolean strings = false;
    try (JsonParser parser = JSON.createParser(text)) {
      do {
        JsonToken token = parser.nextToken();
        strings |= token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING;
      } while (!parser.getParsingContext().inRoot());
      return strings;
    } catch (IOException noJson) {
      return strings && text.hasEnded();
    }
  }

  static Term read(Lexer lexer, BiPredicate<String, Term> collector) {
    LineReader source = lexer.lend();
    int unread = 0;
    try (JsonParser parser = JSON.createParser(source)) {
      parser.nextToken();
      Term value = new JsonReader(source, collector).value(parser, 0, member -> false);
      unread = Math.max(0, parser.releaseBuffered(Writer.nullWriter()));
      return value;
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
      throw new InputException(
          source.number(),
          source.hasEnded()
              ? "the JSON ends inside a value; is the file cut?"
              : "the JSON is malformed: " + cause);
    } finally {
      lexer.resume(source, unread);
    }
  }

  private Term value(JsonParser parser, int depth, Predicate<Term> taker) throws IOException {
    long line = source.number();
    JsonToken token = parser.currentToken();
    if (token.isScalarValue()) {
      return new Term.Word(line, parser.getText(), token == JsonToken.VALUE_STRING);
    }
    TermReader.checkDepth(depth, line);
    List<Term> items = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      Term item =
          token == JsonToken.START_OBJECT
              ? entry(parser, depth + 1)
              : value(parser, depth + 1, member -> false);
      if (!taker.test(item)) {
        items.add(item);
      }
    }
    return new Term.Group(line, token == JsonToken.START_OBJECT ? '{' : '[', List.copyOf(items));
  }

  private Term entry(JsonParser parser, int depth) throws IOException {
    Term key = new Term.Word(source.number(), parser.currentName(), true);
    boolean offered = parser.nextToken() == JsonToken.START_ARRAY && depth == 1;
    Term value = value(parser, depth, member -> offered && collector.test(key.text(), member));
    return new Term.Entry(key.line(), key, value);
  }
}
