/**
 * Finds the automorphism group, much as nauty does.
 *
 * <p>The vertices are kept in the <i>cells</i> of a {@link Partition}. To <i>refine</i> it is to
 * split cells until all vertices of a cell have equally many neighbours in each cell; it is then
 * <i>equitable</i>. The {@link FirstPath} gives one vertex a cell of its own and refines,
 * <i>level</i> by level, until every cell is a single vertex. The chosen vertices are the
 * <i>base</i>. A <i>replay</i> chooses other vertices and tests whether the same splits follow, as
 * they must if an automorphism takes the base to those vertices. The {@link Matcher} searches the
 * replays for one automorphism, and the {@link Ascent} asks it for enough to generate the group.
 */
package hamcomp.symmetry.group;
