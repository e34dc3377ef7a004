package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.util.HashMap;
import java.util.LinkedHashSet;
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

  private final Lexer lexer;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  private NamedEdges edges = new NamedEdges();
  private @Nullable InputException failure;
  private boolean directed;
  private boolean arrowless;

  public DotParser(Lines lines) {
    lexer = new Lexer(lines, true);
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    long line = 1;
    try {
      lexer.accept(";");
      if (lexer.peek().isEnd()) {
        return null;
      }
      line = lexer.peek().line();
      readGraph();
    } catch (InputException e) {
      throw e.at(line).losing(InputException.Loss.REST);
    }
    try {
      if (failure != null) {
        throw failure;
      }
      return (directed && !arrowless
              ? edges.buildFromArcs("write 'graph' and '--'")
              : edges.build())
          .entry(line, "DOT");
    } catch (InputException e) {
      return PendingEntry.failed(line, edges.order(), e);
    }
  }

  private void readGraph() {
    edges = new NamedEdges();
    subgraphs.clear();
    failure = null;
    arrowless = false;
    lexer.accept("strict");
    directed = lexer.accept("digraph");
    if (!directed) {
      lexer.expect("graph");
    }
    if (lexer.peek().isValue()) {
      name();
    }
    statements(null, 0);
  }

  /** Reads a block, and adds its vertices to the members if anyone wants them. */
  private void statements(@Nullable Set<Integer> members, int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          lexer.peek().line(), "subgraphs are nested more than " + MAX_DEPTH + " deep");
    }
    lexer.expect("{");
    while (!lexer.accept("}")) {
      boolean forEdges = lexer.peek().is("edge");
      if (lexer.accept("edge") || lexer.accept("node") || lexer.accept("graph")) {
        attributes(forEdges);
      } else if (!lexer.accept(";")) {
        chain(members, depth);
      }
    }
  }

  private void chain(@Nullable Set<Integer> members, int depth) {
    Set<Integer> left = Set.of();
    int operands = 0;
    do {
      long line = lexer.peek().line();
      Set<Integer> right = operand(operands++ == 0, depth);
      for (int u : left) {
        for (int v : right) {
          if (u != v) {
            edges.add(u, v);
          } else {
            fail(line, String.valueOf(InputException.loop(edges.codes().quoted(u)).getMessage()));
          }
        }
      }
      if (members != null) {
        members.addAll(right);
      }
      left = right;
    } while (lexer.accept(directed ? "->" : "--"));
    attributes(operands > 1);
  }

  private Set<Integer> operand(boolean first, int depth) {
    Set<Integer> vertices = new LinkedHashSet<>();
    if (lexer.accept("subgraph") || lexer.peek().is("{")) {
      if (lexer.peek().isValue()) {
        vertices = subgraphs.computeIfAbsent(name(), name -> new LinkedHashSet<>());
      }
      statements(vertices, depth + 1);
      return new LinkedHashSet<>(vertices);
    }
    do {
      String name = name();
      if (first && vertices.isEmpty() && lexer.accept("=")) {
        lexer.value("a value");
        break;
      }
      int vertex = edges.codes().code(name);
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

  private void attributes(boolean ofEdges) {
    while (lexer.accept("[")) {
      while (!lexer.accept("]")) {
        if (!lexer.accept(",") && !lexer.accept(";")) {
          Lexer.Token key = lexer.value("an attribute or ']'");
          String value = lexer.accept("=") ? lexer.value("a value").text() : "";
          arrowless |= ofEdges && key.text().equals("dir") && value.equals("none");
          if (ofEdges && key.text().equals("style") && value.contains("invis")) {
            fail(
                key.line(), "an invisible edge may serve only the layout; delete it, or its style");
          }
        }
      }
    }
  }

  private void fail(long line, String cause) {
    failure = failure == null ? new InputException(line, cause) : failure;
  }
}
