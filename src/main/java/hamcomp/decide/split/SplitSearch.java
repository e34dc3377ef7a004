package hamcomp.decide.split;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tour in each 3-edge-connected component and glues them. The costs of the parts add up
 * where they would multiply, and each part can yield to another method. It only ever says yes: the
 * parts ignore voltages, and no certificate speaks of them.
 */
public final class SplitSearch implements Search {
  private static final int STEPS_PER_DART = 20;

  private final VoltageGraph graph;
  private final Function<VoltageGraph, Search> forPart;
  private final Queue<Part> unsolved = new ArrayDeque<>();
  private final BitSet used = new BitSet();
  private @Nullable Search current;

  /** Makes the search, which gives each part to a search from the function. */
  public SplitSearch(VoltageGraph graph, Function<VoltageGraph, Search> forPart) {
    this.graph = graph;
    this.forPart = forPart;
  }

  @Override
  public Decision resume(Budget slice) {
    if (unsolved.isEmpty() && !split(slice)) {
      return new Decision.Undecided();
    }
    while (!unsolved.isEmpty()) {
      if (slice.isSpent()) {
        return new Decision.NotYet();
      }
      if (current == null) {
        current = forPart.apply(unsolved.element().graph());
      }
      Decision decision = current.resume(slice);
      if (decision instanceof Decision.Lifts found) {
        unsolved.remove().addLinks(found.tour(), graph, used);
        close();
      } else {
        return decision instanceof Decision.NotYet ? decision : new Decision.Undecided();
      }
    }
    int[] tour = graph.tourAlong(used::get);
    return Permutations.isPermutation(tour) && PartialSums.lifts(graph, tour)
        ? new Decision.Lifts(tour)
        : new Decision.Undecided();
  }

  /** Returns whether there are several parts. The small ones come first, as they fail soonest. */
  private boolean split(Budget slice) {
    slice.spend((long) STEPS_PER_DART * graph.darts());
    Rings rings = SingleTour.applies(graph) ? null : Rings.of(graph).orElse(null);
    if (rings != null && !rings.links().isEmpty()) {
      used.or(rings.links());
      Part.of(graph, rings).stream()
          .sorted(Comparator.comparingInt(Part::order))
          .forEachOrdered(unsolved::add);
    }
    return unsolved.size() > 1;
  }

  @Override
  public void close() {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
