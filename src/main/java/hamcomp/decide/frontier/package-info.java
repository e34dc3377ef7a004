/** The dynamic programme that carries path ends and their sums up a tree decomposition. */
package hamcomp.decide.frontier;
