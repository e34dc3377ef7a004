package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.graphs.DeclaredGraph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language: keys with values or with lists of further keys in brackets. */
public final class GmlParser implements EntryParser<LabelledGraph> {
  public static final Pattern START =
      Pattern.compile("graph\\s*+\\[(?!\\s*+\\w++\\s*+[=\\]])|Creator\\s++\"");

  private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.-]*+");
  private static final Set<String> NEEDED = Set.of("id", "label", "source", "target");

  private final Lexer lexer;

  public GmlParser(Lines lines) {
    lexer = new Lexer(lines, Lexer.Language.GML);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    try {
      while (hasTopLevelKey()) {
        Lexer.Token key = key();
        if (key.is("graph")) {
          return graph(key.line());
        }
        value();
      }
      return null;
    } catch (InputException e) {
      throw e.at(1).losing(InputException.Loss.REST);
    }
  }

  /** A bracket too many closes the graph early, and leaves its other nodes and edges outside. */
  private boolean hasTopLevelKey() {
    if (lexer.accept("node") || lexer.accept("edge") || lexer.accept("]")) {
      throw new InputException(lexer.line(), "a node, an edge or a ']' is outside any graph");
    }
    return lexer.peek() != Lexer.END;
  }

  private PendingEntry<LabelledGraph> graph(long line) {
    DeclaredGraph graph = new DeclaredGraph(line);
    boolean directed = false;
    lexer.expect("[");
    while (!lexer.accept("]")) {
      Lexer.Token key = key();
      if (key.is("node")) {
        Map<String, String> fields = fields();
        graph.vertex(key.line(), Field.literal(fields.get("id")), fields.get("label"));
      } else if (key.is("edge")) {
        Map<String, String> fields = fields();
        graph.edge(
            key.line(), Field.literal(fields.get("source")), Field.literal(fields.get("target")));
      } else {
        String value = value();
        directed |= key.is("directed") && !value.equals("0");
      }
    }
    hasTopLevelKey();
    return graph.entry("GML", directed ? "write 'directed 0'" : null);
  }

  private Map<String, String> fields() {
    Map<String, String> fields = new HashMap<>();
    lexer.expect("[");
    while (!lexer.accept("]")) {
      Lexer.Token key = key();
      if (lexer.peek() == '[' && (key.is("node") || key.is("edge") || key.is("graph"))) {
        throw key.unexpected("']'");
      }
      String value = value();
      if (NEEDED.contains(key.text())
          && fields.put(key.text(), value) != null
          && !key.is("label")) {
        throw key.unexpected("one '" + key.text() + "'");
      }
    }
    return fields;
  }

  private Lexer.Token key() {
    Lexer.Token key = lexer.value("a key or ']'");
    if (key.quoted() || !KEY.matcher(key.text()).matches()) {
      throw key.unexpected("a key or ']'");
    }
    return key;
  }

  /** GML writes the characters outside ASCII, and the quote, as the entities of HTML. */
  @SuppressWarnings("deprecation") // The method is sound; its class has moved to Commons Text.
  private static String decoded(Lexer.Token value) {
    try {
      return value.text().indexOf('&') < 0
          ? value.text()
          : org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(
              value.text().replace("&apos;", "'"));
    } catch (IllegalArgumentException noCharacter) {
      throw value.unexpected("entities that are characters");
    }
  }

  /** Returns a value, or skips a list and returns nothing. */
  private String value() {
    if (!lexer.accept("[")) {
      Lexer.Token value = lexer.value("a value");
      if (value.is("node") || value.is("edge")) {
        throw value.unexpected("a value");
      }
      return decoded(value);
    }
    for (long depth = 1; depth > 0; ) {
      if (lexer.accept("[")) {
        depth++;
      } else if (lexer.accept("]")) {
        depth--;
      } else if (lexer.hasValue() || lexer.word().isEmpty()) {
        lexer.value("']'");
      }
    }
    return "";
  }
}
