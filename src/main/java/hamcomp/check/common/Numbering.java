package hamcomp.check.common;

import hamcomp.check.core.Partition;
import hamcomp.check.core.Refusal;
import java.util.Arrays;

/** A partition as a certificate gives it: the number of the part of each vertex. */
public final class Numbering {
  private Numbering() {}

  /** Returns the members of each part. The parts must be numbered from 0 without gaps. */
  public static int[][] parts(int[] partOf) {
    int[][] parts = Partition.parts(partOf, Arrays.stream(partOf).max().orElse(-1) + 1);
    Refusal.require(Arrays.stream(parts).allMatch(p -> p.length > 0), "the numbering has a gap");
    return parts;
  }
}
