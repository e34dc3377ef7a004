package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.input.graphs.LabelledGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Every kind of label in every layout, with and without the lines that people put around a graph.
 */
class LabelsAndLayoutsTest {

  private static final List<String> GRAPHS =
      List.of(
          "gp:3,1",
          "hypercube:3",
          "petersen",
          "bipartite:4,4",
          "bipartite:3,3",
          "nauru",
          "gp:11,1",
          "complete:5",
          "grid:3,4",
          "cycle:7");
  private static final List<String> TITLES =
      List.of(
          "Prism",
          "Cayley graph",
          "Edges of the graph, as found in 2019",
          "Table 3: some cubic graph",
          "Name: prism",
          "Results\n=======");
  private static final List<String> FOOTERS =
      List.of("End", "Total 99", "That is the whole graph.");

  /** A file, the edges that it means, and whether its labels are in quotes or strings. */
  record Case(String text, Set<Set<String>> edges, boolean declared) {}

  static List<Case> cases(long seed) {
    Random random = new Random(seed);
    List<Case> cases = new ArrayList<>();
    for (LabelKind kind : LabelKind.ALL) {
      for (Layout layout : Layout.ALL) {
        Graph graph = graph(random);
        String body = layout.writer().apply(graph, kind.label());
        String header = layout.header().isEmpty() ? "" : layout.header() + "\n";
        String title = TITLES.get(random.nextInt(TITLES.size())) + "\n";
        String footer = layout.isPlain() ? FOOTERS.get(random.nextInt(FOOTERS.size())) + "\n" : "";
        String counts =
            !layout.name().equals("%s %s") ? "" : graph.order() + " " + graph.size() + "\n";
        String text =
            switch (random.nextInt(6)) {
              case 4, 5 -> body;
              case 0 -> "# " + title.replace("\n=", "\n#") + header + body;
              case 1 -> title + header + body;
              case 2 -> title + counts + body;
              default -> (counts.isEmpty() ? header : counts) + body + footer;
            };
        cases.add(new Case(text, edges(graph, kind.label()), layout.declared()));
      }
    }
    return cases;
  }

  /** Returns a named graph, in half the cases with its vertices in a random order. */
  private static Graph graph(Random random) {
    Graph graph = NamedGraphs.parse(GRAPHS.get(random.nextInt(GRAPHS.size())));
    List<Integer> image = new ArrayList<>(IntStream.range(0, graph.order()).boxed().toList());
    if (random.nextBoolean()) {
      Collections.shuffle(image, random);
    }
    return Graph.of(graph.order(), Arrays.stream(graph.edges()).map(image::get).toArray());
  }

  private static Set<Set<String>> edges(Graph graph, IntFunction<String> label) {
    int[] ends = graph.edges();
    Set<Set<String>> edges = new HashSet<>();
    IntStream.range(0, graph.order()).forEach(v -> edges.add(Set.of(label.apply(v))));
    IntStream.range(0, graph.size())
        .forEach(i -> edges.add(Set.of(label.apply(ends[2 * i]), label.apply(ends[2 * i + 1]))));
    return edges;
  }

  @Test
  void noFileGivesAnotherGraphAndNearlyAllAreRead() {
    sweep(0, 1);
  }

  @Test
  @Tag("long")
  void theSameHoldsWithOtherSeeds() {
    sweep(1, 6);
  }

  private static void sweep(int firstSeed, int endSeed) {
    assertThat(LabelKind.ALL).hasSizeGreaterThanOrEqualTo(60);
    int plain = 0;
    int read = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      for (Case file : cases(seed)) {
        int counted = file.declared() ? 0 : 1;
        plain += counted;
        try {
          List<Entry<LabelledGraph>> entries = Reading.graphs(file.text()).items();
          LabelledGraph graph = entries.get(0).read();
          assertThat(entries).as(file.text()).hasSize(1);
          assertThat(edges(graph.graph(), graph.labels()::get))
              .as(file.text())
              .isEqualTo(file.edges());
          read += counted;
        } catch (InputException refusal) {
          assertThat(file.declared()).as(file.text() + refusal.getMessage()).isFalse();
          assertThat(refusal)
              .as(file.text())
              .hasMessageMatching(".*(--input-format|put #|quotes|name the|each edge|give it).*");
        }
      }
    }
    assertThat(100.0 * read / plain).isGreaterThanOrEqualTo(95);
  }
}
