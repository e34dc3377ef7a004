package hamcomp.lean;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LRAT checker in Lean's library has rules of its own, and none of them may show. */
class LratRulesTest {
  @TempDir private Path folder;

  /** K(2,3). Clauses 2, 4 and 6 of its cut formula are units that make clause 10 a conflict. */
  private static final String CERTIFICATE =
      """
      hamcomp-certificate 2
      vertices 5
      edges 0 3 0 4 1 3 1 4 2 3 2 4
      kappa 0
      open
      cover none
      class 0 1 2 3 4
      sat cuts f.cnf f.lrat 0
      end
      """;

  private static final String FORMULA =
      """
      p cnf 6 14
      1 0 2 0 3 0 4 0 5 0 6 0
      4 6 0 2 6 0 2 4 0 -2 -4 -6 0
      3 5 0 1 5 0 1 3 0 -1 -3 -5 0
      """;

  private static final String LAST_STEP = "999999999999999999 0 2 4 6 10 0\n";

  @BeforeEach
  void writeFormula() throws IOException {
    LeanVerify.require();
    Files.writeString(folder.resolve("f.cnf"), FORMULA);
    Files.writeString(folder.resolve("g.cert"), CERTIFICATE);
  }

  private Path withProof(String proof) throws IOException {
    Samples.rewrite(folder.resolve("f.lrat"), proof);
    return folder.resolve("g.cert");
  }

  /** A slash stands for a line break, and a star for the last step of a valid proof. */
  @ParameterizedTest
  @CsvSource({
    "*, true, the plain proof",
    "15 0 10 0, false, units that are not hinted",
    "15 7 0 0/16 7 0 0/*, true, a RAT step whose clause is there already",
    "15 0 2 2 4 6 10 99 -3 0/junk, true, hints and text after the conflict",
    "15 0 2 10 4 6 10 0, false, a hint that is no unit",
    "20 -2 -2 -4 0 6 10 0/90 0 2 4 20 0, true, gaps in the ids and a repeated literal",
    "20 1 -1 0 77 0/21 0 1 20 2 4 6 10 0, true, a tautology as a step and as a hint",
    "0 d 0/0 d 99 -1 1 1 0/*, true, deletions of missing clauses",
    "14 d 2 0/*, false, a deleted hint",
    "15 2 0 2 0/15 d 2 0/16 0 15 4 6 10 0, true, a unit that is deleted but has a copy",
    "15 99999999999 -1 0 0/16 -99999999999 1 0 -15 0/*, true, a new variable",
    "15 7 0 0/16 -7 0 0/*, false, a RAT step that lacks a case",
    "15 7 8 0 0/16 7 9 0 0/17 -7 0 2 4 -16 6 10 -15 6 10 0/*, true, cases out of order",
    "15 7 8 0 0/16 -7 0 2 4 6 -15 10 0/*, true, common hints that contradict a clause",
    "15 1 0 1 0/15 1 0 1 0/*, false, an id that repeats",
    "15 1 0 1 0, false, no empty clause"
  })
  void theSpecificationDecides(String steps, boolean valid, String what) throws IOException {
    Path certificate = withProof(steps.replace('/', '\n').replace("*", LAST_STEP));
    assertThat(LeanVerify.assertAgreesWithJava(certificate)).as(what).isEqualTo(valid);
  }

  /** Grows each proof by random steps, and keeps those that the Java checker accepts. */
  @Test
  void theCheckersAgreeOnRandomSteps() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int kept = 0;
    int tried = 0;
    for (int round = 0; round < 10 * SatStepsTest.ROUNDS; round++) {
      String proof = "";
      int id = 15;
      for (int attempt = 0; attempt < 30; attempt++, tried++) {
        String longer = proof + randomStep(id, random);
        Path certificate = withProof(longer + LAST_STEP);
        boolean valid = LeanVerify.verifiedByJava(certificate).isPresent();
        assertThat(LeanVerify.verdict(certificate))
            .as(longer)
            .startsWith(valid ? "VERIFIED" : "REFUSED");
        if (valid) {
          proof = longer;
          id++;
          kept++;
        }
      }
    }
    assertThat(kept).isBetween(tried / 5, 4 * tried / 5);
  }

  private static String randomStep(int id, SplittableRandom random) {
    if (random.nextInt(8) == 0) {
      return id + " d " + random.nextInt(11, id + 2) + " 0\n";
    }
    StringBuilder step = new StringBuilder(id + " ");
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      step.append(random.nextBoolean() ? "-" : "").append(random.nextInt(4, 10)).append(' ');
    }
    step.append("0 ");
    for (int left = random.nextInt(6); left > 0; left--) {
      int hint = random.nextInt(random.nextBoolean() ? 1 : 14, id);
      step.append(random.nextInt(3) == 0 ? -hint : hint).append(' ');
    }
    return step + "0\n";
  }
}
