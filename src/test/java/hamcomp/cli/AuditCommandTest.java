package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands audit and verify, on a census of the Petersen graph, K4, K(3,3) and the prism. */
class AuditCommandTest {
  private static final String CENSUS = "C~\nEFz_\nE{Sw\nIheA@GUAo\n";

  @TempDir Path folder;
  private Path graphs;

  @BeforeEach
  void writeCensus() throws IOException {
    graphs = Files.createDirectory(folder.resolve("census"));
    Files.writeString(graphs.resolve("cubic.g6"), CENSUS);
  }

  private Run audit(String claims, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("claims.txt"), claims + "\n");
    return Run.of(Stream.concat(Stream.of("audit", file), Stream.of(options)).toArray());
  }

  private static void assertSays(Run run, int status, String... texts) {
    assertThat(run.out()).contains(texts);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void codesNeedNoOtherInput() throws IOException {
    Run run = audit("! 14 1: [5,-5]^7\n? 8 1: [3,-3]^4\n? 6 1: [3,3]^3");
    assertThat(run.out().lines())
        .containsExactly(
            "graph (14, 1): confirmed: the certificate proves kappa = 7",
            "graph (8, 1): resolved: the certificate proves kappa = 4",
            "graph (6, 1): improved: the line says kappa >= 3, and the certificate proves kappa ="
                + " 6; the better code is [3]^6");
    assertThat(run.err()).contains("3 claims: 1 confirmed, 1 resolved, 1 improved");
    assertThat(run.status()).isZero();
  }

  @Test
  void valuesAreJudgedAgainstTheCensus() throws IOException {
    Run run = audit("10 1:0 !\n6 2:2 ? 6 3\n4 1:4 !\n6 1:3 ? 6", "--graphs", graphs);
    assertSays(
        run, 0, "(10, 1): confirmed", "(6, 2): resolved", "order 3 by parity", "(6, 1): improved");
  }

  @Test
  void aValidCodeThatIsNotOptimalIsRefutedByTheBetterCode() throws IOException {
    // The Möbius ladder, along a cycle that zigzags between its rails.
    assertSays(audit("! 10 1: [3,-3]^5"), 1, "refuted", "the better code is [5]^10");
  }

  @Test
  void aHamiltonianGraphMarkedAsNotIsRefuted() throws IOException {
    assertSays(
        audit("# 6 1:\n# 10 1:", "--graphs", graphs),
        1,
        "(6, 1): refuted",
        "[3]^6",
        "(10, 1): confirmed");
  }

  @Test
  void aCodeOfAnotherOrderIsRefuted() throws IOException {
    assertSays(audit("! 6 1: [2]^4"), 1, "refuted: the code has 4 vertices, not 6");
    assertSays(audit("! 6 1: [2]^4", "--graphs", graphs), 1, "refuted: the code has 4 vertices");
  }

  @Test
  void theRightCodeUnderTheWrongIndexIsRefuted() throws IOException {
    assertSays(
        audit("! 6 2: [3]^6", "--graphs", graphs), 1, "is not graph (6, 2) but graph (6, 1)");
    assertSays(audit("! 10 1: [5]^10", "--graphs", graphs), 1, "nor any other graph");
    assertSays(audit("! 6 1: [3]^6", "--graphs", graphs), 0, "confirmed");
  }

  @Test
  void aFalseBoundAndAnOrderWronglyRuledOutAreRefuted() throws IOException {
    assertSays(
        audit("6 2:3 ? 6\n6 1:2 ? 3", "--graphs", graphs), 1, "(6, 2): refuted", "(6, 1): refuted");
  }

  @Test
  void aLineWithoutAGraphIsNeverConfirmed() throws IOException {
    assertSays(audit("# 10 1:"), 3, "undecided", "--graphs");
    assertSays(audit("! 4 1: [2]^4\n6 1:6 !"), 2, "(4, 1): confirmed", "(6, 1): error", "--graphs");
    Run table = audit("4 1:4 !\n6 1:6 !");
    assertThat(table).extracting(Run::status, Run::out).containsExactly(2, "");
    assertThat(table.err()).contains("claims.txt:1", "--graphs");
  }

  @Test
  void runningOutOfTimeDecidesNothing() throws IOException {
    assertSays(audit("! 24 1: [-5,5,-9,7,-7,9]^4", "--time-limit", "0"), 3, "undecided");
  }

  @Test
  void badLinesAreErrorsAndStopNothing() throws IOException {
    Run run = audit("4 1:4 !\n4 1:four !\n8 1:4 !\n6 1:6 !", "--graphs", graphs);
    assertSays(run, 2, "(6, 1): confirmed");
    assertThat(run.err())
        .contains(
            "claims.txt:2", "claims.txt:3: --graphs has no graph (8, 1)", "2 confirmed, 2 error");
    assertThat(audit("4 1:four !\n4 1:2 !", "--graphs", graphs).status()).isEqualTo(1);
  }

  @Test
  void aCensusWithDoubtfulIndicesIsRefused() throws IOException {
    Files.writeString(graphs.resolve("more.txt"), "! 4 1: [2]^4\n");
    Run run = audit("4 1:4 !", "--graphs", graphs);
    assertThat(run.err()).contains("graph (4, 1) is also at");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void everyFormatCarriesTheVerdict() throws IOException {
    String claim = "6 1:3 !";
    assertSays(
        audit(claim, "--graphs", graphs, "--format", "jsonl"),
        1,
        "\"kappa\":6",
        "\"claimed\":3",
        "\"verdict\":\"refuted\"");
    assertSays(
        audit(claim, "--graphs", graphs, "--format", "csv"),
        1,
        ",claimed,verdict,reason,",
        ",3,refuted,");
    assertSays(audit(claim, "--graphs", graphs, "--format", "lcf"), 1, "! 6 1: [3]^6\n");
    Run table = audit(claim, "--graphs", graphs, "--format", "compression");
    assertSays(table, 1, "6 1:6 !\n");
    assertThat(table.err()).contains("graph (6, 1): refuted");
  }

  @Test
  void aRecordWhoseCodeIsNotOptimalIsRefuted() throws IOException {
    String record = "{\"n\":10,\"index\":1,\"status\":\"exact\",\"kappa\":10,\"lcf\":\"[3,-3]^5\"}";
    assertSays(audit(record), 1, "the code has the exponent 5, not 10");
  }

  @Test
  void shardsAndResumedRunsKeepTheirVerdicts() throws IOException {
    String claims = "4 1:4 !\n6 1:2 !\n6 2:2 !";
    assertThat(audit(claims, "--graphs", graphs, "--shard", "0/2").err())
        .contains("2 claims: 2 confirmed");
    Path output = folder.resolve("verdicts.txt");
    for (int round = 0; round < 2; round++) {
      Run run = audit(claims, "--graphs", graphs, "-o", output, "--resume");
      assertThat(run.err()).contains("3 claims: 2 confirmed, 1 refuted");
      assertThat(run.status()).isEqualTo(1);
      assertThat(output).hasContent(audit(claims, "--graphs", graphs).out());
    }
  }

  @Test
  void verifyAcceptsTheCertificatesOfAnAuditInInputOrder() throws IOException {
    Path proofs = folder.resolve("proofs");
    audit("10 1:0 !\n6 2:2 !\n4 1:4 !", "--graphs", graphs, "--certificates", proofs);
    Run run = Run.of("verify", proofs, "--threads", 3);
    assertThat(run.out().lines().map(line -> line.replaceAll(".*claims_|\\.cert| for .*", "")))
        .containsExactly(
            "4_1: VERIFIED kappa = 4",
            "6_2: VERIFIED kappa = 2",
            "10_1: VERIFIED kappa = 0 (no Hamiltonian cycle)");
    assertThat(run.status()).isZero();

    Files.writeString(proofs.resolve("cut.cert"), "hamcomp-certificate 1\n");
    assertThat(Run.of("verify", proofs).status()).isEqualTo(1);
    assertThat(Run.of("verify", folder.resolve("absent")).status()).isEqualTo(2);
    assertThat(Run.of("verify", proofs, "--threads", 0).status()).isEqualTo(2);
  }
}
