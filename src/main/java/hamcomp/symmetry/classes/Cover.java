package hamcomp.symmetry.classes;

import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.List;

/** The evidence that a list of rotation classes misses none; see docs/certificates.md. */
public sealed interface Cover {
  /** The group is small enough to list. */
  record Listing(AutomorphismGroup group) implements Cover {}

  /** The group is listed modulo the translations, which XOR the labels within each block. */
  record Kernel(AutomorphismGroup group, int[] blocks, int[] labels, List<int[]> translations)
      implements Cover {}

  /** The conjugacy classes of the representatives make up the group. */
  record ClassEquation(AutomorphismGroup group, List<int[]> representatives) implements Cover {}

  /** Returns the group that is covered. */
  AutomorphismGroup group();
}
