/** Lists the Hamiltonian cycles of a graph up to automorphism, the most symmetric first. */
package hamcomp.cycles;
