package hamcomp.compression;

/**
 * What became of one conjugacy class of semiregular cyclic subgroups.
 *
 * @param order the order k of the subgroup
 * @param orbits its number of orbits, n / k
 * @param verdict whether it rotates a Hamiltonian cycle
 * @param method what decided it: {@code forced-edges}, {@code separator}, {@code parity}, {@code
 *     grinberg}, {@code quick-search}, {@code enumeration}, {@code frontier}, {@code sat}, {@code
 *     split}, {@code direct} (at most two orbits), {@code power} (a power is refuted), or {@code
 *     none}; later releases may add methods
 * @param reason the same for a person to read; its wording may change
 */
public record ClassReport(int order, int orbits, Verdict verdict, String method, String reason) {
  /** The three ends of a class. */
  public enum Verdict {
    /** A generator rotates a Hamiltonian cycle. */
    LIFTS,
    /** It is proved that no generator does. */
    REFUTED,
    /** Time, memory or the chosen engine ran out. */
    UNDECIDED
  }
}
