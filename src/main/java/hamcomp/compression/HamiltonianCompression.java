package hamcomp.compression;

import hamcomp.count.CycleCount;
import hamcomp.decide.sat.ExternalSolverException;
import hamcomp.graph.Graph;
import hamcomp.limit.Cores;
import hamcomp.limit.Memory;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The front door of the library. The Hamiltonian compression factor of a graph is the largest order
 * of an automorphism that rotates a Hamiltonian cycle, and 0 if there is no such cycle.
 *
 * <p>Both problems here are NP-hard. The methods are safe to call from many threads.
 */
public final class HamiltonianCompression {
  private HamiltonianCompression() {}

  /** Solves the graph with the {@linkplain Options#defaults() default options}. */
  public static Result solve(Graph graph) {
    return solve(graph, Options.defaults());
  }

  /**
   * Computes the compression factor. If time or memory runs out, or the calling thread is
   * interrupted, the result holds the bounds proved so far.
   *
   * @throws SolverException if an external SAT solver is missing, crashes or answers wrongly
   */
  public static Result solve(Graph graph, Options options) {
    Objects.requireNonNull(graph, "graph");
    Objects.requireNonNull(options, "options");
    Supplier<Result> descent = () -> Memory.share(() -> new Descent(graph, options).run());
    try {
      return options.threads() > 1 ? new Cores(options.threads()).occupy(descent) : descent.get();
    } catch (ExternalSolverException e) {
      throw new SolverException(e);
    }
  }

  /**
   * Counts the Hamiltonian cycles, as sets of edges, with no limit on the time.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static BigInteger countCycles(Graph graph, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
    return CycleCount.of(graph, threads);
  }
}
