package hamcomp.cycles;

import hamcomp.graph.LcfCode;
import java.math.BigInteger;
import java.util.Optional;

/**
 * An orbit of Aut(G) on the Hamiltonian cycles of G.
 *
 * @param factor the largest order of an automorphism that rotates one of its cycles
 * @param copies how many cycles it holds, as sets of edges
 * @param cycle one of them, with the start and the direction of its normal form
 * @param lcf the normal form of its code, if the graph is cubic
 */
public record CycleClass(int factor, BigInteger copies, int[] cycle, Optional<LcfCode> lcf) {}
