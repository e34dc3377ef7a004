package hamcomp.decide.pieces;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.search.PosaRotations;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Grouping;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a tour that crosses each of many short cycles once. Such tours can be so rare that
 * rotations never meet one, and yet be the only ones that lift. So the cycles shrink to vertices,
 * rotations find tours of what is left, and each is expanded if it can be. It can only say yes.
 */
public final class ShrunkCycles implements Search {
  /** Cycles are found by following all paths from a vertex, so this limits their length. */
  private static final int MOST_PATHS = 1 << 12;

  private static final int LONGEST_CYCLE = 16;

  /** The work on one packing for each dart, which is enough for some tens of tours. */
  private static final long WORK_PER_DART = 400;

  /** A length keeps its turn for about a tenth of a millisecond. */
  private static final long TURN = 20_000;

  private final VoltageGraph graph;
  private final SplittableRandom random;

  /** The lengths that may have cycles. The one that has had the least work comes next. */
  private final Queue<Length> lengths =
      new PriorityQueue<>(
          Comparator.<Length>comparingLong(length -> length.work)
              .thenComparingInt(length -> length.vertices));

  /** Draws every choice from the seed. */
  public ShrunkCycles(VoltageGraph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    int ways = IntStream.range(0, graph.order()).map(graph::degree).max().orElseThrow() - 1;
    for (int n = 3; n <= LONGEST_CYCLE && Math.pow(ways, n) <= MOST_PATHS; n++) {
      lengths.add(new Length(n));
    }
  }

  @Override
  public Decision resume(Budget slice) {
    while (!lengths.isEmpty() && !slice.isSpent()) {
      Length length = lengths.remove();
      Budget turn = slice.slice(Math.min(slice.remaining(), TURN));
      Decision decision = length.resume(turn);
      slice.spend(turn.spent());
      length.work += turn.spent();
      if (decision instanceof Decision.Lifts) {
        return decision;
      }
      if (decision instanceof Decision.NotYet) {
        lengths.add(length);
      }
    }
    return lengths.isEmpty() ? new Decision.Undecided() : new Decision.NotYet();
  }

  /** The search with cycles of one length. It tries one packing after another. */
  private final class Length {
    final int vertices;
    long work;
    private @Nullable CyclePacking packing;
    private @Nullable Sampler sampler;
    private long packings;
    private long workForPacking;

    Length(int vertices) {
      this.vertices = vertices;
    }

    Decision resume(Budget turn) {
      if (sampler != null && work < workForPacking) {
        Decision decision = sampler.resume(turn);
        sampler = decision instanceof Decision.NotYet ? sampler : null;
        return decision instanceof Decision.Lifts ? decision : new Decision.NotYet();
      }
      packing = packing == null ? new CyclePacking(graph, vertices, random) : packing;
      if (packing.resume(turn)) {
        List<int[]> cycles = packing.cycles;
        Grouping grouping = new Grouping(graph, cycles);
        if (cycles.isEmpty() || grouping.size() < 3) {
          return new Decision.Undecided();
        }
        turn.spend(20L * graph.darts());
        packing = null;
        sampler = new Sampler(grouping);
        // Now and then a packing gets longer, in case its tours are slow to come.
        workForPacking = work + WORK_PER_DART * graph.darts() * Long.lowestOneBit(++packings);
      }
      return new Decision.NotYet();
    }
  }

  /** Draws tours of the groups until one expands. */
  private final class Sampler {
    private final Grouping grouping;
    private final VoltageGraph shrunk;
    private Search rotations;

    Sampler(Grouping grouping) {
      this.grouping = grouping;
      shrunk = graph.image(grouping.size(), 1, grouping::groupOf, link -> true);
      rotations = new PosaRotations(shrunk, random.nextLong());
    }

    Decision resume(Budget turn) {
      Decision decision = rotations.resume(turn);
      while (decision instanceof Decision.Lifts found) {
        Optional<int[]> tour = grouping.expand(found.tour(), turn);
        if (tour.isPresent()) {
          return new Decision.Lifts(tour.get());
        }
        rotations = new PosaRotations(shrunk, random.nextLong());
        decision = rotations.resume(turn);
      }
      return decision;
    }
  }
}
