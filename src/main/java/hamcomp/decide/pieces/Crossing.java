package hamcomp.decide.pieces;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Part;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The search for one way across a part. A part with three ports has three, each without one port.
 * Any other part has one.
 */
final class Crossing {
  final int number;
  final Part part;

  /** The port that it leaves out, or {@link Part#NONE}. */
  final int without;

  /** The forced links that the search knows of. */
  private int[] known = {};

  private @Nullable Search search;
  private int @Nullable [] links;
  private boolean givenUp;

  Crossing(int number, Part part, int without) {
    this.number = number;
    this.part = part;
    this.without = without;
  }

  /** Returns whether it leaves out no link that every tour uses. */
  boolean isPossible(BitSet forced) {
    return without == Part.NONE || !forced.get(without);
  }

  boolean isGivenUp() {
    return givenUp;
  }

  /** Returns the links of the way found, if that has all the forced links of the part. */
  Optional<int[]> links(BitSet forced) {
    int[] found = links;
    boolean valid =
        found != null
            && part.links().allMatch(l -> !forced.get(l) || Arrays.binarySearch(found, l) >= 0);
    return valid ? Optional.ofNullable(found) : Optional.empty();
  }

  /** Searches for one slice, and returns the proof if there is no such way. */
  Optional<Lemma> resume(BitSet forced, Function<VoltageGraph, Search> searches, Budget slice) {
    // The two ports that are left are forced by their degrees.
    int[] ports = part.ports();
    int[] current =
        part.links().filter(l -> forced.get(l) && Arrays.binarySearch(ports, l) < 0).toArray();
    if (search == null || current.length > known.length) {
      close();
      known = current;
      slice.spend(20L * part.size());
      search = searches.apply(part.graph(without, known));
    }
    Decision decision = search.resume(slice);
    if (decision instanceof Decision.NotYet) {
      return Optional.empty();
    }
    close();
    givenUp = decision instanceof Decision.Undecided;
    if (decision instanceof Decision.Lifts lifts) {
      links = part.linksOf(lifts.tour(), without, known);
    }
    return decision instanceof Decision.Refuted refuted
        ? Optional.of(new Lemma(number, without, known, refuted.evidence()))
        : Optional.empty();
  }

  /** Forgets the way found, so that the next may differ. */
  void forget() {
    links = null;
  }

  void close() {
    if (search != null) {
      search.close();
      search = null;
    }
  }
}
