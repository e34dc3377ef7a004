package hamcomp.symmetry.group;

/**
 * The record of a refinement. Entry d of each array describes split d, which made one new cell.
 *
 * @param parent the cell that lost its last vertices
 * @param cell the new cell that they form
 * @param count what they have in common: their colour, or their arcs from the splitter
 * @param splitter the cell whose arcs were counted, or {@link #NO_SPLITTER}
 * @param simple true only if the new cell is just the neighbours that the splitter has in the
 *     parent
 */
record Splits(int[] parent, int[] cell, int[] count, int[] splitter, boolean[] simple) {
  /** Marks a split by colour, or one that gives a chosen vertex its own cell. */
  static final int NO_SPLITTER = -1;

  Splits(int n) {
    this(new int[n], new int[n], new int[n], new int[n], new boolean[n]);
  }
}
