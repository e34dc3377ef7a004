package hamcomp.compression;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Checker;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.PieceGraphs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proofs that small graphs seldom need, from the front door to the checker. */
class RareProofsTest {
  private static final Options ALONE =
      Options.defaults().withObstructions(false).withQuickSearch(false);

  @TempDir Path folder;

  /** Returns the lines of a certificate that proves this value. */
  private List<String> certify(Graph graph, Options options, int kappa) throws Exception {
    Result result = HamiltonianCompression.solve(graph, options);
    return Files.readAllLines(Certified.exactly(result, kappa, folder));
  }

  /** Puts triangles in place of all vertices but one, which every automorphism then fixes. */
  private static Graph truncated(String name) {
    Graph core = NamedGraphs.parse(name);
    PieceGraphs built = new PieceGraphs(core, 1, new SplittableRandom(1));
    for (int v = 1; v < core.order(); v++) {
      built.replaceVertex(v, NamedGraphs.parse("complete:4"));
    }
    return built.lift();
  }

  /** GP(n, 2) is Hamiltonian unless n is 5 mod 6, and a triangle for a vertex keeps that. */
  @Test
  void contractedTrianglesAreExpandedInACycleAndWrittenInARefutation() throws Exception {
    Options options = Options.defaults().withQuickSearch(false);
    certify(truncated("gp:25,2"), options, 1);
    assertThat(certify(truncated("gp:23,2"), options, 0)).anyMatch(l -> l.startsWith("contract "));
  }

  @Test
  void aSearchTreeGoesOnOverManyLines() throws Exception {
    Options options = ALONE.withEngine(Engine.ENUMERATE);
    assertThat(certify(NamedGraphs.parse("gp:41,2"), options, 0))
        .filteredOn(line -> line.startsWith("search "))
        .hasSizeGreaterThan(2);
  }

  /** A board with four rows has no knight's tour, and its tables are large enough to be thinned. */
  @Test
  void theFrontierProgrammeRefutesAfterItHasDroppedStates() throws Exception {
    assertThat(certify(NamedGraphs.parse("knight:4,8"), ALONE.withEngine(Engine.FRONTIER), 0))
        .anyMatch(line -> line.matches("(frontier|decomposition) .*"));
  }

  /** Sat4j deletes clauses after 5,000 conflicts, and the proof must follow that. */
  @Test
  void aSatProofSurvivesTheDeletionOfLearntClauses() throws Exception {
    Options options = ALONE.withEngine(Engine.SAT).withEncoding(Encoding.CUTS);
    certify(NamedGraphs.parse("gp:47,2"), options, 0);
    assertThat(Files.readAllLines(folder.resolve("g.1.lrat"))).hasSizeGreaterThan(5000);
  }

  /** The Frucht graph is cubic and has no symmetry, so colours alone tell no vertices apart. */
  @Test
  void anEmptyBaseIsCheckedBySearch() throws Exception {
    Graph frucht = LcfCode.of(new int[] {-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2}, 1).toGraph();
    List<String> lines = certify(frucht, Options.defaults(), 1);
    Collections.replaceAll(lines, "base 0", "base");
    assertThat(lines).contains("base");
    assertThat(Checker.verify(Files.write(folder.resolve("empty.cert"), lines)).kappa()).isOne();
  }
}
