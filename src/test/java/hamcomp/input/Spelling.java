package hamcomp.input;

import hamcomp.format.Graph6;
import hamcomp.graph.Graph;
import hamcomp.input.text.InputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to write a graph.
 *
 * @param flag the format that forces it
 * @param repeats whether a file may hold several graphs, one after another
 * @param certain whether no other grammar can read it, so that it must never be refused
 */
record Spelling(
    String name,
    InputFormat flag,
    boolean repeats,
    boolean certain,
    Function<Graph, String> writer) {
  static final List<Spelling> ALL =
      Stream.of(edges(), lists(), matrices(), values(), documents()).flatMap(List::stream).toList();

  private interface Row {
    String of(int first, int second);
  }

  private static List<Spelling> edges() {
    List<Spelling> all = new ArrayList<>();
    for (String form :
        List.of(
            "%d %d",
            "%d,%d",
            "%d\t%d",
            "%d -- %d;",
            "%d-%d",
            "(%d, %d)",
            "[%d, %d]",
            "%d <-> %d,",
            "%d ↔ %d",
            "%d \\[UndirectedEdge] %d",
            "%d %d {}",
            "%d %d 2.5",
            "%d.0;%d.0",
            "| %d | %d |",
            "v%d v%d")) {
      all.add(plain(form, InputFormat.EDGES, g -> pairs(g, 1, form + "\n", "")));
    }
    all.add(
        plain(
            "weights",
            InputFormat.EDGES,
            g -> edges(g, (u, v) -> u + " " + v + " " + (1 + (7 * u + v) % g.order()) + "\n", "")));
    all.add(plain("numbered", InputFormat.NUMBERED, g -> numbered(g, 1, "%d %d %d\n")));
    all.add(
        new Spelling(
            "named",
            InputFormat.CSV,
            false,
            true,
            g -> "Source,Target,Weight\n" + pairs(g, 0, "%d,%d,3\n", "")));
    all.add(plain("pandas", InputFormat.CSV, g -> ",0,1\n" + numbered(g, 0, "%d,%d,%d\n")));
    all.add(plain("R", InputFormat.CSV, g -> "\"V1\" \"V2\"\n" + numbered(g, 1, "\"%d\" %d %d\n")));
    all.add(
        new Spelling(
            "counted",
            InputFormat.COUNTED,
            true,
            false,
            g -> counts(g) + pairs(g, 0, "%d %d\n", "")));
    all.add(
        sure("showg -eq", InputFormat.COUNTED, g -> counts(g) + pairs(g, 0, "%d %d", "  ") + "\n"));
    all.add(
        sure(
            "showg -e",
            InputFormat.SHOWG,
            g -> showg(g) + counts(g) + pairs(g, 0, "%d %d", "  ") + "\n"));
    all.add(
        sure("dimacs", InputFormat.DIMACS, g -> "p " + counts(g) + pairs(g, 1, "e %d %d\n", "")));
    all.add(
        sure(
            "tsplib",
            InputFormat.TSPLIB,
            g ->
                "TYPE: HCP\nDIMENSION: "
                    + g.order()
                    + "\nDISPLAY_DATA_TYPE: TWOD_DISPLAY\nEDGE_DATA_SECTION\n"
                    + pairs(g, 1, "%d %d\n", "")
                    + "-1\nDISPLAY_DATA_SECTION\n"
                    + vertices(g, v -> (v + 1) + " 1 2\n", "")
                    + "EOF\n"));
    return all;
  }

  private static List<Spelling> lists() {
    return List.of(
        sure("House of Graphs", InputFormat.ADJACENCY, g -> rows(g, 1, "%d: %s\n", " ") + "\n"),
        sure(
            "with invariants",
            InputFormat.ADJACENCY,
            g -> rows(g, 1, "%d: %s\n", " ") + "\nAcyclic: No\nGirth: 3\nNumber of Edges: 9\n\n"),
        sure(
            "GENREG",
            InputFormat.ADJACENCY,
            g ->
                "Graph 1:\n\n"
                    + rows(g, 1, "%d : %s\n", " ")
                    + "Taillenweite: 3\n\n1 : 2 1 3\nOrdnung: 2\n"),
        sure(
            "showg -q",
            InputFormat.ADJACENCY,
            g -> g.order() + "\n" + rows(g, 0, "  %d : %s;\n", " ")),
        sure("showg", InputFormat.SHOWG, g -> showg(g) + rows(g, 0, "  %d : %s;\n", "\n  ")),
        sure(
            "Magma",
            InputFormat.MAGMA,
            g -> "Graph\nVertex  Neighbours\n\n" + rows(g, 1, "%d\t%s ;\n", " ")),
        sure(
            "plantri",
            InputFormat.PLANTRI,
            g ->
                g.order()
                    + " "
                    + vertices(
                        g,
                        v ->
                            neighbours(g, v)
                                .mapToObj(w -> Character.toString('a' + w))
                                .collect(Collectors.joining()),
                        ",")
                    + "\n"),
        plain("adjlist", InputFormat.ADJACENCY, g -> rows(g, 0, "%d %s\n", " ")),
        plain("v1 v2", InputFormat.ADJACENCY, g -> rows(g, 0, "v%d v%s\n", " v")),
        plain("arrows", InputFormat.ADJACENCY, g -> rows(g, 1, "%d -> %s\n", ",")),
        plain("rows from 0", InputFormat.ROWS, g -> rows(g, 0, "%2$s\n", " ")),
        plain("rows from 1", InputFormat.ROWS, g -> rows(g, 1, "%2$s\n", ",")),
        plain("METIS", InputFormat.ROWS, g -> counts(g) + rows(g, 1, "%2$s\n", " ")));
  }

  private static List<Spelling> matrices() {
    return List.of(
        sure("bits", InputFormat.MATRIX, g -> matrix(g, "%2$s\n", "")),
        sure("blanks", InputFormat.MATRIX, g -> matrix(g, "%2$s\n", " ") + "\n"),
        sure("showg -aq", InputFormat.MATRIX, g -> g.order() + "\n" + matrix(g, "%2$s\n", "")),
        sure("showg -A", InputFormat.SHOWG, g -> showg(g) + matrix(g, "%2$s\n", " ")),
        sure("Sage", InputFormat.MATRIX, g -> matrix(g, "[%2$s]\n", " ")),
        sure(
            "labelled",
            InputFormat.MATRIX,
            g -> "," + vertices(g, Integer::toString, ",") + "\n" + matrix(g, "%d,%s\n", ",")),
        sure("nested", InputFormat.GAP, g -> "[" + matrix(g, "[%2$s],\n", ", ") + "]\n"));
  }

  private static List<Spelling> values() {
    return List.of(
        sure("graph6", InputFormat.GRAPH6, g -> Graph6.toGraph6(g) + "\n"),
        sure("sparse6", InputFormat.SPARSE6, g -> Graph6.toSparse6(g) + "\n"),
        new Spelling(
            "repr",
            InputFormat.SPARSE6,
            true,
            false,
            g -> "'" + Graph6.toSparse6(g).replace("\\", "\\\\") + "'\n"),
        plain("GAP", InputFormat.ROWS, g -> "[" + rows(g, 1, "[%2$s],", ",") + "]\n"),
        plain("sets", InputFormat.ROWS, g -> "{" + rows(g, 1, "{%2$s},", ",") + "}\n"),
        plain("tuples", InputFormat.ROWS, g -> "[" + rows(g, 0, "(%2$s),", ",") + "]\n"),
        plain("pairs", InputFormat.EDGES, g -> "[" + pairs(g, 1, "[%d,%d]", ",") + "]\n"),
        sure(
            "dictionary",
            InputFormat.SAGE,
            g -> "G = Graph({" + rows(g, 0, "%d: [%s],", ", ") + "})\n"),
        sure(
            "Mathematica",
            InputFormat.MATHEMATICA,
            g -> "{" + pairs(g, 1, "%d<->%d", ",\n ") + "}\n"),
        sure(
            "Graph[]",
            InputFormat.MATHEMATICA,
            g ->
                "Graph[{"
                    + vertices(g, Integer::toString, ", ")
                    + "}, {"
                    + pairs(g, 0, "UndirectedEdge[%d, %d]", ", ")
                    + "}, {VertexLabels -> {\"Name\"}}]\n"),
        sure(
            "Graph<>",
            InputFormat.MAGMA,
            g -> "Graph<" + g.order() + " | " + pairs(g, 1, "{%d,%d}", ",") + ">;\n"),
        sure(
            "listg -G",
            InputFormat.GAP,
            g ->
                "graphs := [\nrec(order:="
                    + g.order()
                    + ", representatives := Immutable([1.."
                    + g.order()
                    + "]),\n adjacencies := ["
                    + rows(g, 1, "[%2$s],", ",")
                    + "], schreierVector := Immutable([-1,-2..-"
                    + g.order()
                    + "]))\n];\n"));
  }

  private static List<Spelling> documents() {
    return List.of(
        sure(
            "DOT",
            InputFormat.DOT,
            g ->
                "strict graph \"a b\"\n{ node [shape=box]; rankdir=LR /* 0 -- 0 */\n"
                    + pairs(g, 0, "%d:n--{\"%d\"} [label=<<b>;</b>>]", "\n")
                    + "}\n"),
        sure(
            "digraph",
            InputFormat.DOT,
            g -> "digraph {" + pairs(g, 0, "%1$d -> %2$d -> %1$d", ";") + "}\n"),
        sure(
            "GML",
            InputFormat.GML,
            g ->
                "graph [\n"
                    + vertices(g, v -> "node [ id " + v + " graphics [ id 0 ] ]\n", "")
                    + pairs(g, 0, "edge [ source %d target %d label \"]\" ]\n", "")
                    + "]\n"),
        sure(
            "JSON",
            InputFormat.JSON,
            g ->
                "{\"links\": ["
                    + pairs(g, 0, "{\"source\": %d, \"target\": %d}", ",")
                    + "], \"nodes\": ["
                    + vertices(g, v -> "{\"name\": \"v" + v + "\"}", ",")
                    + "]}\n"),
        new Spelling(
            "GraphML",
            InputFormat.GRAPHML,
            false,
            true,
            g ->
                "<graphml>\n<graph edgedefault='undirected'>"
                    + pairs(g, 0, "<edge source='n%d' target='n%d'/>\n", "")
                    + vertices(g, v -> "<node id='n" + v + "'><data key='d'>x</data></node>", "\n")
                    + "</graph></graphml>\n"));
  }

  private static Spelling plain(String name, InputFormat flag, Function<Graph, String> writer) {
    return new Spelling(name, flag, false, false, writer);
  }

  private static Spelling sure(String name, InputFormat flag, Function<Graph, String> writer) {
    return new Spelling(name, flag, true, true, writer);
  }

  private static String counts(Graph graph) {
    return graph.order() + " " + graph.size() + "\n";
  }

  private static String showg(Graph graph) {
    return "\nGraph 1, order " + graph.order() + ".\n";
  }

  private static String edges(Graph graph, Row row, String separator) {
    int[] ends = graph.edges();
    return IntStream.range(0, graph.size())
        .mapToObj(i -> row.of(ends[2 * i], ends[2 * i + 1]))
        .collect(Collectors.joining(separator));
  }

  private static String pairs(Graph graph, int first, String form, String separator) {
    return edges(graph, (u, v) -> form.formatted(first + u, first + v), separator);
  }

  private static String numbered(Graph graph, int first, String form) {
    int[] number = {first};
    return edges(graph, (u, v) -> form.formatted(number[0]++, u, v), "");
  }

  private static String vertices(Graph graph, IntFunction<String> text, String separator) {
    return IntStream.range(0, graph.order()).mapToObj(text).collect(Collectors.joining(separator));
  }

  private static IntStream neighbours(Graph graph, int v) {
    return IntStream.range(0, graph.degree(v)).map(i -> graph.neighbour(v, i));
  }

  private static String rows(Graph graph, int first, String form, String separator) {
    return vertices(
        graph,
        v ->
            form.formatted(
                first + v,
                neighbours(graph, v)
                    .mapToObj(w -> "" + (first + w))
                    .collect(Collectors.joining(separator))),
        "");
  }

  private static String matrix(Graph graph, String form, String separator) {
    return vertices(
        graph,
        v -> form.formatted(v, vertices(graph, w -> graph.adjacent(v, w) ? "1" : "0", separator)),
        "");
  }

  @Override
  public String toString() {
    return name;
  }
}
