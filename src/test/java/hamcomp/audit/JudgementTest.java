package hamcomp.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.input.census.Claim;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementTest {
  /** Each list is a value or bound followed by its open orders. */
  @ParameterizedTest(name = "{0} {1} against {2} is {3}")
  @CsvSource({
    "!, 6, 6, CONFIRMED",
    "!, 0, 0, CONFIRMED",
    "!, 6, 12, REFUTED",
    "!, 6, 4, REFUTED",
    "!, 0, 1 24, REFUTED",
    "!, 6, 6 12, UNDECIDED",
    "!, 6, 4 12 6, UNDECIDED",
    "!, 6, 4 12, REFUTED",
    "?, 6, 6, RESOLVED",
    "?, 6 12, 6, RESOLVED",
    "?, 0, 0, RESOLVED",
    "?, 6, 8, IMPROVED",
    "?, 6 12, 12, IMPROVED",
    "?, 6 12, 12 24, IMPROVED",
    "?, 6 24, 12 24, IMPROVED",
    "?, 6 12, 8, REFUTED",
    "?, 6, 4, REFUTED",
    "?, 6 4, 4, REFUTED",
    "?, 6, 2 4, REFUTED",
    "?, 6 12, 6 12, UNDECIDED",
    "?, 6, 4 12, UNDECIDED"
  })
  void verdicts(String mark, String claimed, String proved, ClaimStatus expected) {
    List<Integer> said = numbers(claimed);
    List<Integer> known = numbers(proved);
    Claim claim =
        new Claim(24, 1, mark.equals("!"), said.get(0), said.subList(1, said.size()), null);
    assertThat(Judgement.verdict(claim, known.get(0), known.subList(1, known.size())))
        .isEqualTo(expected);
  }

  private static List<Integer> numbers(String text) {
    return Arrays.stream(text.split(" ")).map(Integer::valueOf).toList();
  }
}
