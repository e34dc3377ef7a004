/** SAT encodings of a voltage graph, the solvers that run them, and their proofs. */
package hamcomp.decide.sat;
