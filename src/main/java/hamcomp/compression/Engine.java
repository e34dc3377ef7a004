package hamcomp.compression;

/** The search that may refute a class once the obstructions have not. */
public enum Engine {
  /** Enumeration under the threshold, the frontier programme and SAT, on a growing budget. */
  AUTO,
  /** Backtracking over the Hamiltonian cycles of quotients under the threshold. */
  ENUMERATE,
  /** The dynamic programme over a narrow vertex order. */
  FRONTIER,
  /** A SAT solver, whose proof is checked. */
  SAT
}
