package hamcomp.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The normal form of an LCF code against its definition. */
class LcfNormalFormTest {
  @Test
  void familiarCodesComeOut() {
    assertThat(LcfCode.of(new int[] {-5, 5, -9, 7, -7, 9}, 4).normalForm())
        .hasToString("[5,-9,7,-7,9,-5]^4");
    assertThat(LcfCode.of(new int[] {9, 5, 9, 5, 9, 5, 9, 5, 9, 5, 9, 5, 9, 5}, 1).normalForm())
        .hasToString("[5,-5]^7");
    assertThat(LcfCode.of(new int[] {-2, 2}, 2).normalForm()).hasToString("[2]^4");
  }

  @Test
  void itIsTheLeastOfAllStartsAndDirectionsWithTheShortestPeriod() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      LcfCode code = randomCode(random);
      int n = code.order();
      int[] least = residues(code);
      for (int start = 0; start < n; start++) {
        for (int direction : new int[] {1, -1}) {
          int[] shifts = residues(code);
          int[] other = new int[n];
          for (int i = 0; i < n; i++) {
            other[i] =
                Math.floorMod(direction * shifts[Math.floorMod(start + direction * i, n)], n);
          }
          least = Arrays.compare(other, least) < 0 ? other : least;
        }
      }
      LcfCode normal = code.normalForm();
      assertThat(residues(normal)).isEqualTo(least);
      assertThat(normal.exponent())
          .isEqualTo(SymmetricCycle.of(code.toGraph(), Permutations.identity(n)).factor());
    }
  }

  private static int[] residues(LcfCode code) {
    int[] shifts = code.shifts();
    return IntStream.range(0, code.order())
        .map(i -> Math.floorMod(shifts[i % shifts.length], code.order()))
        .toArray();
  }

  /** Pairs up the places of a period with few distinct shifts, so that many starts nearly tie. */
  private static LcfCode randomCode(SplittableRandom random) {
    while (true) {
      int[] shifts = new int[2 + 2 * random.nextInt(6)];
      for (int i = 0; i < shifts.length; i++) {
        int shift = 2 + random.nextInt(3);
        if (shifts[i] == 0 && shifts[(i + shift) % shifts.length] == 0) {
          shifts[i] = shift;
          shifts[(i + shift) % shifts.length] = -shift;
        }
      }
      if (IntStream.of(shifts).allMatch(s -> s != 0) && IntStream.of(shifts).sum() == 0) {
        return LcfCode.of(shifts, (shifts.length < 6 ? 3 : 1) + random.nextInt(3));
      }
    }
  }
}
