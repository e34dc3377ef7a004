/** Refutations by a SAT solver: the formulas, and their LRAT proofs. */
package hamcomp.check.sat;
