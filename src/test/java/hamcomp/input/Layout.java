package hamcomp.input;

import hamcomp.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to write a graph whose vertices have labels.
 *
 * @param declared whether the labels are in quotes or in a format with strings of its own
 * @param header a row of column names that suits it, or nothing
 * @param isPlain whether it is rows of plain text, which a footer may follow
 */
record Layout(
    String name,
    boolean declared,
    String header,
    boolean isPlain,
    BiFunction<Graph, IntFunction<String>, String> writer) {
  private static final UnaryOperator<String> CSV = label -> '"' + label.replace("\"", "\"\"") + '"';
  private static final UnaryOperator<String> PYTHON =
      label -> "'" + label.replace("\\", "\\\\").replace("'", "\\'") + "'";
  private static final UnaryOperator<String> DOT = label -> '"' + label.replace("\"", "\\\"") + '"';

  static final List<Layout> ALL = Stream.of(plain(), documents()).flatMap(List::stream).toList();

  private static List<Layout> plain() {
    List<Layout> all = new ArrayList<>();
    for (boolean quoted : new boolean[] {false, true}) {
      for (String row :
          List.of(
              "%s %s",
              "%s\t%s",
              "%s,%s",
              "%s, %s",
              "%s;%s",
              "| %s | %s |",
              "%s -- %s",
              "%s - %s",
              "(%s, %s)",
              "%s %s {}",
              "%s %s 2.5",
              "%s,%s,1.5")) {
        String header = row.formatted("source", "target").replaceFirst("\\d\\.5", "weight");
        UnaryOperator<String> form =
            quoted ? CSV : minimal(row.replaceAll("%s|\\{\\}|\\d\\.5", ""));
        all.add(
            new Layout(
                row,
                quoted,
                row.endsWith("{}") ? "" : header,
                true,
                (g, name) -> edges(g, name, form, row + "\n", "")));
      }
      for (String[] row :
          new String[][] {
            {"%s: %s", " "}, {"%s: %s", ", "}, {"%s: [%s]", ", "}, {"%s %s", " "}, {"%s,%s", ","}
          }) {
        UnaryOperator<String> form = quoted ? CSV : minimal(row[1]);
        for (boolean once : new boolean[] {false, true}) {
          all.add(
              new Layout(
                  row[0] + row[1] + once,
                  quoted,
                  "",
                  true,
                  (g, name) -> lists(g, name, form, row[0] + "\n", row[1], once)));
        }
      }
    }
    all.add(
        new Layout(
            "matrix",
            false,
            "",
            true,
            (g, name) ->
                ","
                    + vertices(g, v -> minimal(",").apply(name.apply(v)), ",")
                    + "\n"
                    + vertices(
                        g,
                        v ->
                            minimal(",").apply(name.apply(v))
                                + ","
                                + vertices(g, w -> g.adjacent(v, w) ? "1" : "0", ",")
                                + "\n",
                        "")));
    return all;
  }

  private static List<Layout> documents() {
    UnaryOperator<String> json = Layout::json;
    UnaryOperator<String> xml = Layout::entities;
    return List.of(
        document("Python edges", (g, name) -> "[" + edges(g, name, PYTHON, "(%s, %s)", ", ") + "]"),
        document("Python set", (g, name) -> "{" + edges(g, name, PYTHON, "(%s, %s)", ",\n ") + "}"),
        document(
            "Python lists",
            (g, name) -> "{" + lists(g, name, PYTHON, "%s: [%s],\n", ", ", false) + "}"),
        document(
            "JSON lists",
            (g, name) -> "{" + lists(g, name, json, ",%s: [%s]", ", ", true).substring(1) + "}"),
        document(
            "JSON pairs", (g, name) -> "[\n" + edges(g, name, json, "[%s, %s]", ",\n") + "\n]"),
        document(
            "JSON edges",
            (g, name) -> "{\"edges\": [" + edges(g, name, json, "[%s, %s]", ",") + "]}"),
        document(
            "node-link",
            (g, name) ->
                "{\"nodes\": ["
                    + vertices(g, v -> "{\"id\": " + json(name.apply(v)) + "}", ",\n")
                    + "], \"links\": ["
                    + edges(g, name, json, "{\"source\": %s, \"target\": %s}", ",\n")
                    + "]}"),
        document(
            "Mathematica",
            (g, name) ->
                "{"
                    + edges(g, name, l -> DOT.apply(l.replace("\\", "\\\\")), "%s <-> %s", ", ")
                    + "}"),
        document("DOT", (g, name) -> "graph {\n" + edges(g, name, DOT, "%s -- %s;\n", "") + "}"),
        document(
            "GML",
            (g, name) ->
                "graph [\n"
                    + vertices(
                        g, v -> "node [ id " + v + " label " + entities(name.apply(v)) + " ]\n", "")
                    + edges(g, Integer::toString, l -> l, "edge [ source %s target %s ]\n", "")
                    + "]"),
        document(
            "GraphML",
            (g, name) ->
                "<graphml><graph edgedefault='undirected'>\n"
                    + vertices(g, v -> "<node id=" + entities(name.apply(v)) + "/>\n", "")
                    + edges(g, name, xml, "<edge source=%s target=%s/>\n", "")
                    + "</graph></graphml>"));
  }

  private static Layout document(
      String name, BiFunction<Graph, IntFunction<String>, String> writer) {
    return new Layout(name, true, "", false, writer.andThen(text -> text + "\n"));
  }

  /** A person puts quotes only around a label that holds the separator outside its brackets. */
  private static UnaryOperator<String> minimal(String punctuation) {
    String separator =
        punctuation.replaceAll("[ ()-]", "").isEmpty()
            ? (punctuation.contains("-") ? " - " : " ")
            : punctuation.replaceAll("[ ()]", "").substring(0, 1);
    return label ->
        label.replaceAll("[(\\[{].*[)\\]}]", "").contains(separator) || label.matches("#.*|.*\"")
            ? CSV.apply(label)
            : label;
  }

  /** Escapes all that JSON may, as some writers do. */
  private static String json(String label) {
    return label
        .chars()
        .mapToObj(
            c -> c > '~' ? "\\u%04x".formatted(c) : ("\"\\/".indexOf(c) < 0 ? "" : "\\") + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String entities(String label) {
    return label
        .chars()
        .mapToObj(
            c ->
                c == '&'
                    ? "&amp;"
                    : c > '~' || c == '"' || c == '<' ? "&#" + c + ";" : "" + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String edges(
      Graph graph,
      IntFunction<String> name,
      UnaryOperator<String> form,
      String row,
      String between) {
    int[] ends = graph.edges();
    return IntStream.range(0, graph.size())
        .mapToObj(
            i ->
                row.formatted(
                    form.apply(name.apply(ends[2 * i])), form.apply(name.apply(ends[2 * i + 1]))))
        .collect(Collectors.joining(between));
  }

  private static String lists(
      Graph graph,
      IntFunction<String> name,
      UnaryOperator<String> form,
      String row,
      String between,
      boolean once) {
    return vertices(
        graph,
        v ->
            row.formatted(
                form.apply(name.apply(v)),
                IntStream.range(0, graph.degree(v))
                    .map(i -> graph.neighbour(v, i))
                    .filter(w -> !once || w > v)
                    .mapToObj(name)
                    .map(form)
                    .collect(Collectors.joining(between))),
        "");
  }

  private static String vertices(Graph graph, IntFunction<String> text, String between) {
    return IntStream.range(0, graph.order()).mapToObj(text).collect(Collectors.joining(between));
  }
}
