package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Decides, with all the methods of the solver, whether one class rotates a Hamiltonian cycle. It
 * serves the command {@code cycles} and is not part of the supported API.
 */
public final class ClassSearch implements AutoCloseable {
  private final Candidate candidate;
  private Optional<Candidate.Outcome> outcome = Optional.empty();

  /** Prepares the search for the class of a semiregular automorphism. */
  public ClassSearch(Graph graph, int[] generator, SplittableRandom random) {
    candidate = new Candidate(graph, generator, new Ladder(Options.defaults(), random));
  }

  /** Returns the work of a level, for a graph with this many darts. Each has four times more. */
  public static long work(long darts, int level) {
    return Ladder.work(darts, level);
  }

  /** Climbs up to the given level, unless there is an answer first. */
  public void advance(int level, Budget budget) {
    while (outcome.isEmpty() && candidate.level() <= level) {
      outcome = candidate.enterLevel(budget);
      if (outcome.isEmpty()) {
        Race race = new Race(List.of(candidate.attempts()), candidate.finish(), budget);
        if (!race.run()) {
          throw new LimitException(LimitException.Resource.TIME);
        }
        outcome = Optional.ofNullable(race.winner(0)).map(candidate::conclude);
      }
    }
    if (outcome.isPresent()) {
      close();
    }
  }

  /** Returns whether it is proved that the class rotates no Hamiltonian cycle. */
  public boolean isRefuted() {
    return outcome.orElse(null) instanceof Candidate.Refuted;
  }

  /** Returns a cycle that the class rotates, if one was found. */
  public Optional<SymmetricCycle> cycle() {
    return outcome.orElse(null) instanceof Candidate.Lifted lifted
        ? Optional.of(lifted.cycle())
        : Optional.empty();
  }

  @Override
  public void close() {
    candidate.close();
  }
}
