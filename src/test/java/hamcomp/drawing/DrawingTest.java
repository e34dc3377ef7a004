package hamcomp.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hamcomp.drawing.Scene.Bundle;
import hamcomp.drawing.Scene.Point;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.graph.SymmetricCycle;
import hamcomp.oracle.Relabelling;
import hamcomp.oracle.Xml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DrawingTest {
  private static final Graph NAURU = LcfCode.of(new int[] {-5, 5, -9, 7, -7, 9}, 4).toGraph();

  /** Each has the Hamiltonian cycle 0, 1, 2, ...; the last three have diameters. */
  static Stream<Graph> graphs() {
    return Stream.of(
        NAURU,
        NamedGraphs.parse("cycle:3"),
        NamedGraphs.parse("complete:30"),
        LcfCode.of(new int[] {4, 2, 4, -2}, 2).toGraph(),
        Graph.of(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0, 0, 3, 1, 4, 0, 2));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void theColoursAreTheOrbitsOfChords(Graph plain) {
    int n = plain.order();
    int[] cycle = Relabelling.random(n, new SplittableRandom(1));
    Graph graph = Relabelling.relabel(plain, cycle);
    int[] rotation = SymmetricCycle.of(graph, cycle).rotation();
    Set<Set<Set<Integer>>> expected = new HashSet<>();
    for (int i = 0; i < n; i++) {
      for (int j = i + 2; j < (i == 0 ? n - 1 : n); j++) {
        if (graph.adjacent(cycle[i], cycle[j])) {
          expected.add(orbit(cycle[i], cycle[j], rotation));
        }
      }
    }
    List<Bundle> bundles = bundles(Drawing.scene(graph, cycle, 0, String::valueOf));
    List<Set<Set<Integer>>> drawn = new ArrayList<>();
    for (Bundle bundle : bundles) {
      drawn.add(
          bundle.curves().stream()
              .map(c -> Set.of(cycle[place(c.from(), n)], cycle[place(c.to(), n)]))
              .collect(Collectors.toSet()));
    }
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(curves(bundles)).isEqualTo(graph.size() - n);
    assertThat(bundles).extracting(bundle -> bundle.pen().colour()).doesNotHaveDuplicates();
  }

  @Test
  void labelsFollowTheCycle() {
    int[] cycle = {2, 0, 3, 1};
    String svg = Svg.of(Drawing.scene(NamedGraphs.parse("complete:4"), cycle, 4, v -> "v" + v));
    assertThat(Xml.texts(svg)).startsWith("v2", "v0", "v3", "v1", "n = 4, κ = 4");
  }

  @Test
  void aBoundIsNotPassedOffAsAValue() {
    assertThat(Xml.texts(Svg.of(along(NAURU, 12))))
        .contains("n = 24, 4 ≤ κ ≤ 12", "this cycle is not proved optimal");
    assertThat(Xml.texts(Svg.of(Drawing.scene(NAURU, null, 4, String::valueOf))))
        .contains("n = 24, 0 ≤ κ ≤ 4")
        .noneMatch(text -> text.contains("not Hamiltonian"));
  }

  @Test
  void withoutACycleAllEdgesAreDrawnAndNoCircle() {
    Scene scene = Drawing.scene(NamedGraphs.parse("petersen"), null, 0, String::valueOf);
    assertThat(Xml.texts(Svg.of(scene))).contains("n = 10, κ = 0: not Hamiltonian");
    assertThat(Xml.elements(Svg.of(scene), "path")).hasSize(15);
    assertThat(Xml.elements(Svg.of(scene), "circle")).hasSize(10);
    assertThat(Tikz.picture(scene).lines().filter(line -> line.contains(" -- "))).hasSize(15);
  }

  @Test
  void drawsTheGraphsTooSmallForACycle() {
    for (Graph graph : List.of(Graph.of(0), Graph.of(1), Graph.of(2, 0, 1))) {
      String svg = Svg.of(Drawing.scene(graph, null, 0, String::valueOf));
      assertThat(Xml.elements(svg, "circle")).hasSize(graph.order());
      assertThat(Xml.elements(svg, "path")).hasSize(graph.size());
    }
  }

  @Test
  void labelsStayText() {
    Scene scene = Drawing.scene(Graph.of(1), null, 0, v -> "</text>&\\par%{$_}--\u0001\n");
    assertThat(Xml.texts(Svg.of(scene))).startsWith("</text>&\\par%{$_}--??");
    assertThat(Tikz.picture(scene))
        .contains(
            "{\\textless{}/text\\textgreater{}\\&\\textbackslash{}par\\%\\{\\$\\_\\}{-}{-}??};");
  }

  @Test
  void aHugeGraphIsThinnedAndSaysSo() {
    Scene scene = along(LcfCode.of(new int[] {1001, -1001}, 50_000).toGraph(), 0);
    assertThat(curves(bundles(scene))).isBetween(9_000, 12_000);
    assertThat(Xml.texts(Svg.of(scene)))
        .hasSizeLessThan(8)
        .contains("only about 1 in 5 of the faint edges is drawn");
  }

  @Test
  void aDenseGraphWithoutSymmetryIsThinnedToo() {
    Graph dense = NamedGraphs.parse("complete:400");
    Scene scene = Drawing.scene(dense, null, 400, String::valueOf);
    assertThat(curves(bundles(scene))).isBetween(6_000, 12_000);
    assertThat(Xml.texts(Svg.of(scene))).contains("only about 1 in 12 of the faint edges is drawn");
  }

  @Test
  void theEndingChoosesTheFormat() {
    Scene scene = along(NAURU, 4);
    assertThat(DrawingFormat.of(Path.of("a.SVG")).write(scene)).startsWith("<?xml");
    assertThat(DrawingFormat.of(Path.of("a.tikz")).write(scene)).startsWith("\\begin{tikzpicture}");
    assertThat(DrawingFormat.of(Path.of("a.tex")).write(scene)).startsWith("\\documentclass");
    assertThatIllegalArgumentException().isThrownBy(() -> DrawingFormat.of(Path.of("a.png")));
  }

  private static Scene along(Graph graph, int upper) {
    return Drawing.scene(graph, Permutations.identity(graph.order()), upper, String::valueOf);
  }

  private static Set<Set<Integer>> orbit(int u, int v, int[] rotation) {
    Set<Set<Integer>> orbit = new HashSet<>();
    int[] chord = {u, v};
    while (orbit.add(Set.of(chord[0], chord[1]))) {
      chord = Permutations.product(chord, rotation);
    }
    return orbit;
  }

  private static int place(Point point, int n) {
    return Math.floorMod(Math.round(n * Math.atan2(point.x(), -point.y()) / (2 * Math.PI)), n);
  }

  private static List<Bundle> bundles(Scene scene) {
    return scene.shapes().stream()
        .filter(Bundle.class::isInstance)
        .map(Bundle.class::cast)
        .toList();
  }

  private static int curves(List<Bundle> bundles) {
    return bundles.stream().mapToInt(bundle -> bundle.curves().size()).sum();
  }
}
