/** Counts Hamiltonian cycles. */
package hamcomp.count;
