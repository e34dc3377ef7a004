/** The dynamic programme that carries path ends and their sums across a narrow frontier. */
package hamcomp.decide.frontier;
