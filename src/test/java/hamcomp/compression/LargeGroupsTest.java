package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.format.Graph6;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs whose groups are too large to list, from the solver to the checker. */
class LargeGroupsTest {
  @TempDir Path folder;

  private static List<String> resource(String name) throws Exception {
    return Files.readAllLines(Path.of(LargeGroupsTest.class.getResource(name).toURI()));
  }

  private String certify(Result result) throws Exception {
    return Files.readString(Certified.exactly(result, result.kappa(), folder));
  }

  @Test
  void relabelledGraphsHaveTheValuesThatGapFound() throws Exception {
    List<String> graphs = resource("huge-groups.g6");
    List<String> rows = resource("huge-groups.tsv");
    assertThat(graphs).hasSize(22);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < graphs.size(); i++) {
      String[] row = rows.get(i + 1).split("\t");
      Graph graph = Graph6.parse(graphs.get(i));
      Result result = HamiltonianCompression.solve(Relabelling.shuffled(graph, random));
      assertThat(result.isExact()).as(row[1]).isTrue();
      assertThat(result.kappa()).as(row[1]).isEqualTo(Integer.parseInt(row[3]));
      assertThat(result.groupOrder()).contains(new BigInteger(row[2]));
      certify(result);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "complete:12 1 none",
        "hypercube:5 1 list",
        "multipartite:3,4,5 1 list",
        "multipartite:10,15,20 2 orbits",
        "hamming:2,8 2 tree",
        "hamming:3,12 2 tree",
        "spx:301,1 2 tree",
        "spx:60,3 2 tree"
      })
  void theOldestVersionThatSufficesIsWritten(String name, int version, String cover)
      throws Exception {
    assertThat(certify(HamiltonianCompression.solve(NamedGraphs.parse(name))))
        .startsWith("hamcomp-certificate " + version + "\n")
        .contains("\ncover " + cover + "\n");
  }

  /** The graph of a Latin square: that of a cyclic group with random 2 x 2 subsquares switched. */
  private static Graph latinSquareGraph(int half) {
    int side = 2 * half;
    int[] switches = new SplittableRandom(1).ints(half * half, 0, 2).toArray();
    int[] symbol = new int[side * side];
    IntList ends = new IntList();
    for (int u = 0; u < symbol.length; u++) {
      symbol[u] = (u / side + u + half * switches[u / side % half * half + u % half]) % side;
      for (int v = 0; v < u; v++) {
        if (u / side == v / side || u % side == v % side || symbol[u] == symbol[v]) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    return Graph.of(symbol.length, ends.toArray());
  }

  @Test
  @Tag("long")
  void aGroupThatOutlastsItsFirstTurnIsStillFound() {
    Graph graph = latinSquareGraph(9);
    Budget budget = Budget.unlimited();
    AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
    assertThat(budget.spent()).isGreaterThan(2 * Descent.FIRST_WORK);
    Result result = HamiltonianCompression.solve(graph);
    assertThat(result.groupOrder()).contains(group.order());
    assertThat(result.isExact()).isTrue();
    assertThat(result.kappa()).isEqualTo(2);
  }

  @Test
  void aGroupThatWasPutOffIsFoundEvenAfterAnInterrupt() {
    Result result = HamiltonianCompression.solve(NamedGraphs.parse("multipartite:3,4,5"));
    Thread.currentThread().interrupt();
    try {
      assertThat(result.groupOrder()).contains(BigInteger.valueOf(6 * 24 * 120));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
