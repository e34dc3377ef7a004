package hamcomp.lean;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.certificate.Certificates;
import hamcomp.check.Samples;
import hamcomp.compression.Encoding;
import hamcomp.compression.Engine;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.Nauty;
import hamcomp.oracle.RandomGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas of the {@code sat} steps, in Lean and in Java. */
class SatStepsTest {
  /** The property {@code lean.rounds} lengthens the sweeps. */
  static final int ROUNDS = Integer.getInteger("lean.rounds", 1);

  private static final Options SAT =
      Options.defaults().withEngine(Engine.SAT).withObstructions(false).withThreads(1);

  @TempDir private Path folder;

  @BeforeEach
  void requireLean() {
    LeanVerify.require();
  }

  private Path certify(Graph graph, Options options) throws IOException {
    Path certificate = Files.createTempDirectory(folder, "g").resolve("g.cert");
    Certificates.write(HamiltonianCompression.solve(graph, options), certificate);
    return certificate;
  }

  /** Returns covers whose own symmetry rotates no cycle. Most of them have other cycles. */
  private static List<Graph> coversToRefute(int count, SplittableRandom random) {
    List<Graph> covers = new ArrayList<>();
    while (covers.size() < count) {
      int k = List.of(1, 2, 3, 4, 5, 6, 6, 10).get(random.nextInt(8));
      Graph cover = cover(k, random);
      int kappa = HamiltonianCompression.solve(cover, Options.defaults()).kappa();
      if (kappa < k && (kappa > 0 || random.nextInt(30) == 0)) {
        covers.add(cover);
      }
    }
    return covers;
  }

  private static Graph cover(int k, SplittableRandom random) {
    return RandomGraphs.cover(random.nextInt(k < 3 ? 3 : 1, 1 + Math.min(8, 24 / k)), k, random);
  }

  @Test
  void theCommittedProofsAreVerified() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("certificates/sat"))) {
      List<Path> certificates = files.filter(file -> file.toString().endsWith(".cert")).toList();
      assertThat(certificates).isNotEmpty();
      for (Path certificate : certificates) {
        assertThat(LeanVerify.assertAgreesWithJava(certificate)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LAYERED, sat4j, layered support",
    "COMPACT, sat4j, compact",
    "CUTS, sat4j, cuts",
    "LAYERED, cadical, layered support",
    "COMPACT, cadical, compact",
    "CUTS, cadical, cuts"
  })
  void theProofsOfSmallGraphsAreVerified(Encoding encoding, String solver, String steps)
      throws IOException {
    Options options = SAT.withEncoding(encoding);
    if (solver.equals("cadical")) {
      Nauty.require(solver);
      options = options.withSatSolver(Path.of(solver));
    }
    // The last has vertices of so high a degree that the cut formula counts their links.
    List<Graph> graphs = new ArrayList<>();
    Stream.of("petersen", "pappus", "gp:12,3", "bipartite:3,6")
        .forEach(name -> graphs.add(NamedGraphs.parse(name)));
    graphs.addAll(coversToRefute(15 * ROUNDS, new SplittableRandom(encoding.ordinal())));
    List<String> seen = new ArrayList<>();
    for (Graph graph : graphs) {
      Path certificate = certify(graph, options);
      assertThat(LeanVerify.assertAgreesWithJava(certificate)).isTrue();
      Files.readAllLines(certificate).stream()
          .filter(line -> line.startsWith("sat "))
          .forEach(line -> seen.add(line.split(" ", 3)[1]));
    }
    assertThat(seen).hasSizeGreaterThan(10).contains(steps.split(" "));
  }

  /** Claims that the triangle has no cycle, by its true cut formula and then the empty clause. */
  private String verdictOnTriangle(String step) throws IOException {
    Files.writeString(folder.resolve("f.cnf"), "p cnf 3 7\n1 0\n2 0\n3 0\n2 0\n3 0\n1 0\n0\n");
    Files.writeString(folder.resolve("f.lrat"), "8 0 7 0\n");
    String text =
        """
        hamcomp-certificate 2
        vertices 3
        edges 0 1 0 2 1 2
        kappa 0
        open
        cover none
        class 0 1 2
        %s
        end
        """;
    return LeanVerify.verdict(Samples.rewrite(folder.resolve("g.cert"), text.formatted(step)));
  }

  @Test
  void oneClauseTooManyIsRefused() throws IOException {
    assertThat(verdictOnTriangle("sat cuts f.cnf f.lrat 0"))
        .startsWith("REFUSED")
        .endsWith("line 8: the file has more clauses than the formula");
  }

  /** A cut without links is the empty clause, so the formula and the proof are both in order. */
  @Test
  void aFalseCutIsRefused() throws IOException {
    for (int v = 0; v < 3; v++) {
      assertThat(verdictOnTriangle("sat cuts f.cnf f.lrat 1\ncut " + v))
          .startsWith("REFUSED")
          .contains("stays connected without vertex " + v);
    }
  }

  @Test
  void aProofThatLacksAHintIsRefused() throws IOException {
    Path certificate = certify(NamedGraphs.parse("petersen"), SAT);
    Path proof = certificate.resolveSibling("g.1.lrat");
    Samples.rewrite(proof, Files.readString(proof).replaceFirst(" \\d+ 0\\s*\\z", " 0\n"));
    assertThat(LeanVerify.verdict(certificate)).startsWith("REFUSED").contains("does not follow");
  }

  @ParameterizedTest
  @CsvSource({"petersen, LAYERED", "pappus, LAYERED", "petersen, COMPACT", "petersen, CUTS"})
  void theCheckersAgreeOnMutants(String name, Encoding encoding) throws IOException {
    Path certificate = certify(NamedGraphs.parse(name), SAT.withEncoding(encoding));
    SplittableRandom random = new SplittableRandom(name.hashCode() + encoding.ordinal());
    int accepted = 0;
    for (int round = 0; round < 90 * ROUNDS; round++) {
      Path file =
          certificate.resolveSibling(List.of("g.cert", "g.1.cnf", "g.1.lrat").get(round % 3));
      String text = Files.readString(file);
      int from = file.equals(certificate) ? text.indexOf("\nsat ") + 5 : 0;
      Samples.rewrite(file, text.substring(0, from) + mutate(text.substring(from), random));
      if (LeanVerify.verifiedByJava(certificate).isPresent()) {
        assertThat(LeanVerify.verdict(certificate)).as("round %d", round).startsWith("VERIFIED");
        accepted++;
      } else {
        assertThat(LeanVerify.verdict(certificate)).as("round %d", round).startsWith("REFUSED");
      }
      Samples.rewrite(file, text);
    }
    assertThat(accepted).isBetween(ROUNDS, 60 * ROUNDS);
  }

  /** Changes one word, which is often among the first or the last. */
  private static String mutate(String text, SplittableRandom random) {
    String[] words = text.split("(?<=\\s)");
    int near = random.nextInt(Math.min(5, words.length));
    int anywhere = random.nextInt(words.length);
    int i = List.of(near, words.length - 1 - near, anywhere, anywhere).get(random.nextInt(4));
    String other = words[random.nextInt(words.length)];
    List<String> prefixes =
        List.of(other, words[i], "-", "0", "1", "0 ", "\n", "\t\r", "c ", "c x\n", "d ", "x");
    int choice = random.nextInt(prefixes.size() + 2);
    words[i] =
        choice < prefixes.size() ? prefixes.get(choice) + words[i] : choice % 2 == 0 ? "" : other;
    return String.join("", words);
  }
}
