package hamcomp.decide.pieces;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.graph.Divisors;
import hamcomp.limit.Budget;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.pieces.Part;
import hamcomp.quotient.pieces.PartTree;
import hamcomp.quotient.pieces.Piece;
import hamcomp.quotient.pieces.SmallCuts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides a graph part by part, so that the costs of the parts add up where they would multiply.
 *
 * <p>Tours of the parts make a tour of the graph if neighbours leave out the same port. If a part
 * has no tour without some port, that link is <em>forced</em>, and the parts that share it search
 * again. The parts take turns, so that a hard one does not hide one that has no tour at all.
 */
public final class SplitSearch implements Search {
  /** The work of one round for each link of the graph, against some 10 for planning it. */
  private static final long ROUND_PER_LINK = 500;

  /** About 20 ms, so that a search that has lost its race soon hears of it. */
  private static final long LONGEST_TURN = 4_000_000;

  /** Where sums were forgotten, a tour lifts by luck, with a chance that is seldom below 1/4. */
  private static final int MOST_TOURS = 16;

  private final VoltageGraph graph;
  private final int leastGain;
  private final boolean mayRefute;
  private final Function<VoltageGraph, Search> forPart;
  private final List<List<Crossing>> crossings = new ArrayList<>();
  private final List<Lemma> lemmas = new ArrayList<>();
  private final BitSet forced = new BitSet();

  /** The turns left in this round, and the work of a turn for each link of its part. */
  private final Deque<Crossing> agenda = new ArrayDeque<>();

  private long turnPerLink;
  private int tours;
  private @Nullable PartTree tree;

  /**
   * Makes the search, which gives each part to a search from the function. It declines unless the
   * root has {@code leastGain} links fewer than the graph, which must be at least 1.
   */
  public SplitSearch(
      VoltageGraph graph,
      int leastGain,
      boolean mayRefute,
      Function<VoltageGraph, Search> forPart) {
    this.leastGain = leastGain;
    this.mayRefute = mayRefute;
    this.graph = graph;
    this.forPart = forPart;
  }

  @Override
  public Decision resume(Budget slice) {
    if (tree == null) {
      tree = split(slice).orElse(null);
      if (tree == null) {
        return new Decision.Undecided();
      }
      tree.parts().forEach(this::addCrossings);
    }
    Decision decision = new Decision.NotYet();
    while (decision instanceof Decision.NotYet && !slice.isSpent()) {
      decision = agenda.isEmpty() ? plan(tree, slice) : takeTurn(agenda.remove(), tree, slice);
    }
    return decision;
  }

  /** Keeps the sums if some piece allows it, or else their residues modulo a prime, or nothing. */
  private Optional<PartTree> split(Budget slice) {
    List<Piece> pieces = SingleTour.applies(graph) ? List.of() : SmallCuts.pieces(graph, slice);
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    return splitModulo(List.of(graph.modulus()), pieces, slice)
        .or(() -> splitModulo(Divisors.primes(graph.modulus()), pieces, slice))
        .or(() -> splitModulo(List.of(1), pieces, slice));
  }

  private Optional<PartTree> splitModulo(List<Integer> moduli, List<Piece> pieces, Budget slice) {
    return moduli.stream()
        .map(modulus -> PartTree.of(graph, modulus, pieces, slice))
        .filter(found -> rootSize(found) <= graph.links() - leastGain)
        .min(Comparator.comparingInt(SplitSearch::rootSize));
  }

  private static int rootSize(PartTree tree) {
    return tree.parts().get(tree.root()).size();
  }

  private void addCrossings(Part part) {
    int number = crossings.size();
    int[] leftOut = part.ports().length == 3 ? part.ports() : new int[] {Part.NONE};
    crossings.add(Arrays.stream(leftOut).mapToObj(l -> new Crossing(number, part, l)).toList());
  }

  /**
   * Fits the ways found together, from the root down, and puts the missing ones on the agenda.
   * Below a part that has no way yet, any way may be needed.
   */
  private Decision plan(PartTree tree, Budget slice) {
    slice.spend(10L * graph.links());
    BitSet used = new BitSet();
    BitSet fitted = new BitSet();
    for (int p = tree.root(); p >= 0; p--) {
      boolean asked = p == tree.root() || fitted.get(tree.parents()[p]);
      for (Crossing crossing : crossings.get(p)) {
        if (crossing.isPossible(asked ? used : forced) && !fitted.get(p)) {
          Optional<int[]> links = crossing.links(forced);
          if (links.isPresent() && asked) {
            Arrays.stream(links.get()).forEach(used::set);
            fitted.set(p);
          } else if (links.isEmpty() && !crossing.isGivenUp()) {
            agenda.addFirst(crossing);
          }
        }
      }
    }
    if (agenda.isEmpty()) {
      return fitted.cardinality() == crossings.size() ? glue(used) : new Decision.Undecided();
    }
    // Inner parts go first, since others need their lemmas. The root goes before them all, since
    // a forced link can hide an obstruction.
    if (agenda.getLast().number == tree.root()) {
      agenda.addFirst(agenda.removeLast());
    }
    long links = agenda.stream().mapToLong(crossing -> crossing.part.size()).sum();
    turnPerLink = ROUND_PER_LINK * graph.links() / links;
    return new Decision.NotYet();
  }

  private Decision glue(BitSet used) {
    int[] tour = graph.tourAlong(used::get);
    if (PartialSums.lifts(graph, tour)) {
      return new Decision.Lifts(tour);
    }
    crossings.forEach(ofPart -> ofPart.forEach(Crossing::forget));
    return ++tours < MOST_TOURS ? new Decision.NotYet() : new Decision.Undecided();
  }

  private Decision takeTurn(Crossing crossing, PartTree tree, Budget slice) {
    if (!crossing.isPossible(forced)) {
      crossing.close();
      return new Decision.NotYet();
    }
    Budget turn = slice.slice(Math.min(turnPerLink * crossing.part.size(), LONGEST_TURN));
    Lemma lemma = crossing.resume(forced, forPart, turn).orElse(null);
    slice.spend(turn.spent());
    if (lemma == null) {
      return new Decision.NotYet();
    }
    if (lemma.without() != Part.NONE) {
      lemmas.add(lemma);
      forced.set(lemma.without());
      int[] ports = crossing.part.ports();
      if (!Arrays.stream(ports).allMatch(forced::get)) {
        return new Decision.NotYet();
      }
      // No tour uses all three ports.
      lemma = new Lemma(crossing.number, Part.NONE, ports, Evidence.FORCED_EDGES);
    }
    return mayRefute ? new Decision.Refuted(lemma.step(tree, lemmas)) : new Decision.Undecided();
  }

  @Override
  public void close() {
    crossings.forEach(ofPart -> ofPart.forEach(Crossing::close));
  }
}
