package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT, any number of graphs to a file. A vertex is called by its name, not its label.
 */
public final class DotParser implements EntryParser<LabelledGraph> {
  public static final Pattern START =
      Pattern.compile("(?i)(strict\\s++)?(di)?graph(\\s*+\"[^\"]*+\"|\\s++[^\\s{]++)?\\s*+\\{");

  private static final Pattern NAME = Pattern.compile("[\\w\\P{ASCII}]++|-?[\\d.]++");
  private static final int MAX_DEPTH = 64;

  /** The vertices of a graph or a subgraph, and the attributes that its next edges start with. */
  private record Scope(Set<Integer> members, Map<String, String> edgeDefaults) {
    Scope inner() {
      return new Scope(new LinkedHashSet<>(), new HashMap<>(edgeDefaults));
    }
  }

  private final Lexer lexer;
  private final Map<String, Scope> subgraphs = new HashMap<>();
  private NamedEdges edges = new NamedEdges();
  private @Nullable InputException failure;
  private boolean directed;

  public DotParser(Lines lines) {
    lexer = new Lexer(lines, Lexer.Language.DOT);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    long line = 1;
    try {
      lexer.accept(";");
      if (lexer.peek() == Lexer.END) {
        return null;
      }
      line = lexer.line();
      readGraph();
    } catch (InputException e) {
      throw e.at(line).losing(InputException.Loss.REST);
    }
    try {
      if (failure != null) {
        throw failure;
      }
      return (directed ? edges.buildFromArcs("write 'graph' and '--'") : edges.build())
          .entry(line, "DOT");
    } catch (InputException e) {
      return PendingEntry.failed(line, edges.order(), e);
    }
  }

  private void readGraph() {
    edges = new NamedEdges();
    subgraphs.clear();
    failure = null;
    lexer.accept("strict");
    directed = lexer.accept("digraph");
    if (!directed) {
      lexer.expect("graph");
    }
    if (lexer.hasValue()) {
      name();
    }
    statements(new Scope(Set.of(), new HashMap<>()), 0);
  }

  private void statements(Scope scope, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          lexer.line(), "subgraphs are nested more than " + MAX_DEPTH + " deep");
    }
    lexer.expect("{");
    while (!lexer.accept("}")) {
      if (lexer.accept("edge")) {
        attributes(scope.edgeDefaults());
      } else if (lexer.accept("node") || lexer.accept("graph")) {
        attributes(new HashMap<>());
      } else if (!lexer.accept(";")) {
        chain(scope, depth);
      }
    }
  }

  private void chain(Scope scope, int depth) {
    long line = lexer.line();
    List<Set<Integer>> operands = new ArrayList<>();
    do {
      operands.add(operand(operands.isEmpty(), scope, depth));
    } while (lexer.accept(directed ? "->" : "--"));
    if (depth > 0) {
      operands.forEach(scope.members()::addAll);
    }
    Map<String, String> attributes = attributes(new HashMap<>(scope.edgeDefaults()));
    if (operands.size() > 1 && attributes.getOrDefault("style", "").contains("invis")) {
      fail(
          new InputException(
              line, "an invisible edge may serve only the layout; delete it, or its style"));
    }
    String dir = directed ? attributes.getOrDefault("dir", "") : "";
    for (int i = 1; i < operands.size(); i++) {
      for (int u : operands.get(i - 1)) {
        for (int v : operands.get(i)) {
          edge(u, v, dir, line);
        }
      }
    }
  }

  /** In a digraph an edge with both arrowheads, or with none, is an arc and its reverse. */
  private void edge(int tail, int head, String dir, long line) {
    if (tail == head) {
      fail(InputException.loop(edges.codes().quoted(tail)).at(line));
      return;
    }
    if (!dir.equals("back")) {
      edges.add(tail, head);
    }
    if (dir.equals("back") || dir.equals("both") || dir.equals("none")) {
      edges.add(head, tail);
    }
  }

  private Set<Integer> operand(boolean first, Scope scope, int depth) {
    if (lexer.accept("subgraph") || lexer.peek() == '{') {
      Scope inner =
          lexer.hasValue()
              ? subgraphs.computeIfAbsent(name(), name -> scope.inner())
              : scope.inner();
      statements(inner, depth + 1);
      return new LinkedHashSet<>(inner.members());
    }
    Set<Integer> vertices = new LinkedHashSet<>();
    do {
      String name = name();
      if (first && vertices.isEmpty() && lexer.accept("=")) {
        lexer.value("a value");
        break;
      }
      int vertex = edges.codes().code(new Field(name, true));
      edges.vertex(vertex);
      vertices.add(vertex);
      while (lexer.accept(":")) {
        lexer.value("a port");
      }
    } while (lexer.accept(","));
    return vertices;
  }

  private String name() {
    Lexer.Token token = lexer.value("a vertex, an attribute or '}'");
    if (!token.quoted() && !NAME.matcher(token.text()).matches()) {
      throw token.unexpected("a name, or else quotes");
    }
    StringBuilder name = new StringBuilder(token.text());
    while (token.quoted() && lexer.accept("+")) {
      name.append(lexer.value("a string").text());
    }
    return name.toString();
  }

  /** Reads any lists of attributes into the map, and returns it. */
  private Map<String, String> attributes(Map<String, String> values) {
    while (lexer.accept("[")) {
      while (!lexer.accept("]")) {
        if (!lexer.accept(",") && !lexer.accept(";")) {
          String key = lexer.value("an attribute or ']'").text();
          values.put(key, lexer.accept("=") ? lexer.value("a value").text() : "");
        }
      }
    }
    return values;
  }

  private void fail(InputException cause) {
    failure = failure == null ? cause : failure;
  }
}
