package hamcomp.symmetry.classes;

import hamcomp.symmetry.group.AutomorphismGroup;

/** The evidence that a list of rotation classes misses none; see docs/groups.md. */
public sealed interface Cover {
  /** The group was listed. */
  record Listing(AutomorphismGroup group) implements Cover {}

  /** No excluded order divides the lengths of all orbits. */
  record Orbits(AutomorphismGroup group) implements Cover {}

  /**
   * The class tree, complete for each order that was exhausted.
   *
   * @param local the same group, on the longer base that makes the tree cheap
   */
  record Tree(AutomorphismGroup group, AutomorphismGroup local, Branch root) implements Cover {}

  /** Returns the group that is covered. */
  AutomorphismGroup group();
}
