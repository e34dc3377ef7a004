package hamcomp.check.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.check.Definitions;
import hamcomp.check.Steps;
import hamcomp.check.core.Limits;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import hamcomp.oracle.Relabelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Forged steps on the prism with the triangles 0 1 2 and 3 4 5. Its links are 01, 02, 03, 12, 14,
 * 25, 34, 35 and 45. In the texts, a slash ends a line.
 */
class SplitTest {
  private static final int[] PRISM = {0, 1, 0, 2, 0, 3, 1, 2, 1, 4, 2, 5, 3, 4, 3, 5, 4, 5};
  private static final String EVEN =
      "split 2 1/parts 0 0 0 1 1 1/heights 0 0 0 0 0 0/last 1/parity 2 0 0 0 0 0";

  @TempDir Path folder;

  /** Modulo 2, the given link has the voltage 1 and the others have 0. */
  private static Quotient prism(int oddLink) {
    List<Dart> darts = new ArrayList<>();
    for (int end = 0; end < PRISM.length; end++) {
      darts.add(new Dart(PRISM[end], PRISM[end ^ 1], end / 2 == oddLink ? 1 : 0));
    }
    return new Quotient(6, 2, darts);
  }

  private Optional<String> refusal(int version, Quotient q, String text) {
    return new Steps(folder, version)
        .refusal(text.replace('/', '\n'), in -> OptionalSteps.refute(in, q));
  }

  @Test
  void aTrueStepNeedsVersion3() {
    assertThat(refusal(3, prism(-1), EVEN)).isEmpty();
    assertThat(refusal(2, prism(-1), EVEN)).hasValue("this step needs version 3 of the format");
  }

  @Test
  void noVoltageIsLostInAPieceOrOnAPort() {
    for (int link = 0; link < 9; link++) {
      assertThat(Definitions.hasUnitTour(prism(link), 2)).isTrue();
      assertThat(refusal(3, prism(link), EVEN)).as("link %d", link).isPresent();
    }
    assertThat(refusal(3, prism(0), EVEN)).hasValue("the heights do not fit link 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1   | 0 0 0 1 1 1 | last 0/forced              | expected a number from 1 to 2
          1 1 1 | 0 0 0 1 1 1 | last 0/forced              | the parent of part 1 is no later part
          1 2   | 0 0 0 1 1 1 | last 0/forced              | the parent of part 0 is no later part
          1 1   | 0 0 1 1 1 1 | last 0/forced              | part 0 has more than 3 ports
          1 1   | 1 1 1 1 1 1 | last 1/forced              | part 0 has fewer than 3 vertices
          1 1   | 0 0 0 0 0 1 | last 1/forced              | part 1 has fewer than 3 vertices
          1 1   | 0 0 0 1 1 2 | last 0/forced              | expected a number from 0 to 1
          1 1   | 0 0 0 1 1 1 | last 2/forced              | expected a number from 0 to 1
          1 1   | 0 0 0 1 1 1 | last 0 2 4 5/forced        | link 2 is not proved to be forced
          1 1   | 0 0 0 1 1 1 | needs 0 2 2/forced         | link 2 is not proved to be forced
          1 1   | 0 0 0 1 1 1 | needs 0 8/forced           | link 8 is not in the graph of part 0
          1 1   | 0 0 0 1 1 1 | needs 0 2/frontier 1 0 1 2 3 | finds a tour
          1 1   | 0 0 0 1 1 1 | last 0/parity 2 0 0 0 0 0  | does not divide the modulus 1
          1 1   | 0 0 0 1 1 1 | last 1/frontier 1 0 1 2 3  | finds a tour
          1 1   | 0 0 0 1 1 1 | forced                     | expected 'needs' or 'last'
          """)
  void aForgedStepIsRefused(String tree, String parts, String rest, String reason) {
    String text = "split " + tree + "/parts " + parts + "/heights 0 0 0 0 0 0/" + rest;
    assertThat(refusal(3, prism(6), text).orElseThrow()).contains(reason);
  }

  /** Here every odd tour uses link 6, so the lemma is true, but it cannot be misapplied. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          last 0 6/forced                | a forced link is not in the graph of part 0
          last 1 6 6/forced              | link 6 is listed twice
          needs 1 6 6/forced             | a forced link is not in the graph of part 1
          last 1 6/frontier 2 0 1 2 3 4  | finds a tour
          """)
  void aTrueLemmaGivesNoFalseEnd(String rest, String reason) {
    String start = EVEN.replace("last 1", "needs 1 6") + "/";
    assertThat(refusal(3, prism(6), start + rest).orElseThrow()).contains(reason);
  }

  /**
   * The triangle is the quotient of a cycle on 3p vertices, so its tour lifts. Each split doubles
   * its vertices, until a mate and a sum of the frontier programme no longer fit into one int.
   */
  @Test
  void splitsThatOutgrowTheStatesOfTheFrontierProveNothing() {
    int p = 2_097_169;
    List<Dart> darts = new ArrayList<>();
    for (int v = 0; v < 3; v++) {
      darts.addAll(List.of(new Dart(v, (v + 1) % 3, 1), new Dart((v + 1) % 3, v, p - 1)));
    }
    StringBuilder text = new StringBuilder();
    int m = 3;
    for (; m < 3_000; m *= 2) {
      text.append("split " + p + "/parts" + " 0".repeat(m) + "/heights" + " 0".repeat(m) + "/");
      IntStream.range(0, m).forEach(link -> text.append("needs 0 " + link + "/forced/"));
      text.append(Steps.line("last 0", IntStream.range(0, m).toArray()));
    }
    text.append(Steps.line("frontier " + p, Relabelling.random(m, new SplittableRandom(1))));
    assertThatThrownBy(() -> refusal(3, new Quotient(3, p, darts), text.toString()))
        .isInstanceOf(Limits.class)
        .hasMessageContaining("too wide");
  }

  @Test
  void aPartNeedsPorts() {
    List<Dart> darts = new ArrayList<>(List.of(prism(6).darts));
    darts.addAll(List.of(new Dart(6, 7, 0), new Dart(7, 6, 0)));
    String text = "split 1 1/parts 1 1 1 1 1 1 0 0/heights 0 0 0 0 0 0 0 0/last 1/forced";
    assertThat(refusal(3, new Quotient(8, 2, darts), text))
        .hasValue("part 0 has fewer than 2 ports");
  }
}
