/** Graphs, permutations, LCF codes and the named families. */
package hamcomp.graph;
