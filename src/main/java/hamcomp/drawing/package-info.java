/** Draws a graph round a symmetric Hamiltonian cycle. */
package hamcomp.drawing;
