package hamcomp.check;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static hamcomp.check.Steps.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import hamcomp.check.core.Colouring;
import hamcomp.check.core.GroupTable;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Proof;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.Search;
import hamcomp.check.core.SimpleGraph;
import hamcomp.check.covers.Centraliser;
import hamcomp.graph.Graph;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part of the checker that the open census graphs need. */
class CoreTest {
  @TempDir Path folder;

  @Test
  void itStandsApartAndIsShort() throws IOException {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("hamcomp.check.core", "java..")
        .check(new ClassFileImporter().importPackagesOf(Proof.class));
    int lines = 0;
    try (Stream<Path> files = Files.list(Path.of("src/main/java/hamcomp/check/core"))) {
      for (Path file : files.toList()) {
        lines += Files.readAllLines(file).size();
      }
    }
    assertThat(lines).isBetween(1, 1_420);
  }

  @ParameterizedTest
  @CsvSource({"2304_2, 6", "5832_9, 18"})
  void itChecksParityAndGrinbergCertificatesAlone(String graph, int kappa) throws IOException {
    Proof core =
        new Proof(
            (name, in, group, claim) -> {
              throw new Refusal("another cover");
            },
            (in, quotient) -> in.expect("parity", "grinberg"));
    try (Lines in = new Lines(Path.of("certificates/open/CAT_open_" + graph + ".cert.gz"))) {
      assertThat(core.check(in).kappa()).isEqualTo(kappa);
    }
  }

  @Test
  void aStepOfVersion2IsRefusedInVersion1() {
    assertThat(new Steps(folder, 2).refusal("", in -> in.requireVersion(2))).isEmpty();
    assertThat(new Steps(folder, 1).refusal("", in -> in.requireVersion(2)))
        .contains("this step needs version 2 of the format");
  }

  private SimpleGraph read(Graph graph) {
    List<SimpleGraph> read = new ArrayList<>();
    String text = line("vertices", graph.order()) + line("edges", graph.edges());
    new Steps(folder).refusal(text, in -> read.add(SimpleGraph.read(in)));
    return read.get(0);
  }

  /** Returns a regular graph, on which refinement alone tells no vertices apart. */
  private static Graph randomRegular(int n, int degree, Random random) {
    while (true) {
      int[] stubs = IntStream.range(0, n * degree).map(i -> i / degree).toArray();
      int[] ends = new RandomQuotients(random).shuffled(stubs);
      long edges =
          IntStream.range(0, ends.length / 2)
              .filter(e -> ends[2 * e] != ends[2 * e + 1])
              .mapToObj(e -> Set.of(ends[2 * e], ends[2 * e + 1]))
              .distinct()
              .count();
      if (2 * edges == ends.length) {
        return Graph.of(n, ends);
      }
    }
  }

  @Test
  void theSearchFindsTrueCentralisersAndConjugates() {
    Random random = new Random(1);
    int conjugate = 0;
    for (int round = 0; round < 150; round++) {
      Graph graph = randomRegular(6 + 2 * (round % 4), 2 + round % 3 % 2, random);
      SimpleGraph read = read(graph);
      List<int[]> all = Definitions.automorphisms(graph);
      int[] g = all.get(random.nextInt(all.size()));
      int[] h = all.get(random.nextInt(all.size()));
      Centraliser centraliser = Centraliser.of(new Search(Colouring.of(read, g)), List.of());
      assertThat(centraliser.order().longValueExact()).isEqualTo(conjugators(all, g, g));
      Search.Target target = new Search.Target(Colouring.of(read, g), centraliser.generators());
      boolean found = new Search(Colouring.of(read, h)).reaches(target);
      assertThat(found).isEqualTo(conjugators(all, g, h) > 0);
      conjugate += found ? 1 : 0;
    }
    assertThat(conjugate).isBetween(15, 135);
  }

  private static long conjugators(List<int[]> all, int[] g, int[] h) {
    List<Integer> wanted = IntStream.of(h).boxed().toList();
    return all.stream().filter(by -> Definitions.conjugate(g, by).equals(wanted)).count();
  }

  @Test
  void aTwinAmongManyFailedCandidatesIsFound() {
    Graph rigid = randomRegular(600, 3, new Random(2));
    int[] edges = rigid.edges();
    Graph two =
        Graph.of(
            1200,
            IntStream.concat(IntStream.of(edges), IntStream.of(edges).map(v -> 1199 - v))
                .toArray());
    assertThat(orderOfGroup(rigid)).isOne();
    assertThat(orderOfGroup(two)).isEqualTo(2);
  }

  private int orderOfGroup(Graph graph) {
    Colouring root = Colouring.of(read(graph), Permutations.identity(graph.order()));
    return Centraliser.of(new Search(root), List.of()).order().intValueExact();
  }

  @Test
  void aTableIsUsedOnlyIfEachImageOfTheBaseNamesOneElement() {
    List<int[]> symmetric = List.of(new int[] {1, 2, 0}, new int[] {1, 0, 2});
    BigInteger six = BigInteger.valueOf(6);
    assertThat(GroupTable.list(symmetric, new int[] {0, 1}, six).tickOff(1, new BitSet()))
        .isEqualTo(3);
    assertThatThrownBy(
            () -> GroupTable.list(symmetric, new int[] {0}, six).tickOff(1, new BitSet()))
        .hasMessageContaining("incomplete");
    assertThatThrownBy(() -> GroupTable.list(symmetric, new int[] {0, 1}, BigInteger.TWO))
        .hasMessageContaining("more images");
  }
}
