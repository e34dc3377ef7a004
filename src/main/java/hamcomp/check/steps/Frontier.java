package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The frontier programme of docs/decompositions.md, over a path or a tree.
 *
 * <p>Invariant: if a tour whose sum is a unit mod D has a link outside a part, then what it takes
 * inside is a state of that part. So the join that first has all its links finds it.
 */
final class Frontier {
  private static final int JOIN = -1;

  /** Some links at one vertex that are not out: how many, and how many of them are in. */
  private record Count(int links, int in) {
    Count plus(Count other) {
      return new Count(links + other.links, in + other.in);
    }
  }

  /**
   * A set of links.
   *
   * @param boundary its links at each vertex that also has links outside it
   * @param interior how many vertices have all their links in it
   */
  private record Part(SortedMap<Integer, Count> boundary, int interior, StateSet states) {}

  private final Quotient q;
  private final SearchTree propagated;
  private final int divisor;
  private final int odd;
  private final Count[] all;

  private Frontier(Lines in, Quotient q) {
    this.q = q;
    divisor = in.number(1, q.modulus);
    require(q.modulus % divisor == 0, divisor + " does not divide the modulus " + q.modulus);
    odd = divisor % 2 == 0 ? divisor / 2 : divisor;
    propagated = new SearchTree(q);
    all = new Count[q.m];
    Arrays.setAll(
        all,
        v -> IntStream.of(q.linksAt[v]).mapToObj(this::count).reduce(new Count(0, 0), Count::plus));
  }

  /** The step {@code frontier}: the links are joined one by one, as a vertex order sorts them. */
  static void replay(Lines in, Quotient q) {
    Frontier programme = new Frontier(in, q);
    int[] position = Permutations.inverse(in.arrangement(0, q.m - 1));
    Comparator<Link> byEnds =
        Comparator.<Link>comparingInt(link -> Math.max(position[link.u()], position[link.v()]))
            .thenComparingInt(link -> Math.min(position[link.u()], position[link.v()]));
    if (!programme.propagated.isContradiction()) {
      List<Integer> links =
          programme.links().stream()
              .boxed()
              .sorted(Comparator.comparing(q.links::get, byEnds))
              .toList();
      IntStream.Builder tree = IntStream.builder().add(links.get(0));
      links.subList(1, links.size()).forEach(link -> tree.add(link).add(JOIN));
      programme.run(tree.build().toArray());
    }
  }

  /** The step {@code decomposition}: the line gives the tree of joins in postfix notation. */
  static void replayTree(Lines in, Quotient q) {
    in.requireVersion(2);
    Frontier programme = new Frontier(in, q);
    require(!programme.propagated.isContradiction(), "propagation reaches a contradiction");
    int[] tree = in.numbers(Integer.MAX_VALUE, JOIN, q.links.size() - 1);
    BitSet unused = programme.links();
    int parts = 0;
    for (int node : tree) {
      if (node == JOIN) {
        require(parts-- >= 2, "a join has fewer than two parts before it");
      } else {
        require(unused.get(node), "link " + node + " is out, or is listed twice");
        unused.clear(node);
        parts++;
      }
    }
    require(unused.isEmpty(), "link " + unused.nextSetBit(0) + " is missing");
    require(parts == 1, "the parts are not all joined");
    programme.run(tree);
  }

  /**
   * Makes the joins in the order written, up to the first that leaves no state. By the invariant
   * that part would hold the whole of a tour, which one of its joins would have found. The solver
   * stops there too, so the rest of the tree may be far too wide to compute.
   */
  private void run(int[] tree) {
    Deque<Part> stack = new ArrayDeque<>();
    for (int node : tree) {
      Part part = node == JOIN ? join(stack.pop(), stack.pop()) : leaf(node);
      if (part.states.size() == 0) {
        return;
      }
      stack.push(part);
    }
  }

  private BitSet links() {
    BitSet links = new BitSet();
    IntStream.range(0, q.links.size()).filter(l -> !propagated.isOut(l)).forEach(links::set);
    return links;
  }

  private Count count(int link) {
    return new Count(propagated.isOut(link) ? 0 : 1, propagated.isIn(link) ? 1 : 0);
  }

  /** Each vertex has two links that are not out, so both ends are on the boundary. */
  private Part leaf(int number) {
    Link link = q.links.get(number);
    int[] ends = {link.u(), link.v()};
    StateSet states = new StateSet(ends, odd, 2);
    StateSet.View view = states.new View(ends);
    if (!propagated.isIn(number)) {
      view.add(new Paths(2));
    }
    for (int z : link.voltages()) {
      Paths taken = new Paths(2);
      taken.addPath(0, 1, z, odd);
      taken.parity = divisor == odd ? 0 : z % 2;
      view.add(taken);
    }
    Count count = count(number);
    return new Part(new TreeMap<>(Map.of(link.u(), count, link.v(), count)), 0, states);
  }

  private Part join(Part small, Part large) {
    if (small.states.size() > large.states.size()) {
      return join(large, small);
    }
    SortedMap<Integer, Count> inside = new TreeMap<>(small.boundary);
    large.boundary.forEach((v, count) -> inside.merge(v, count, Count::plus));
    int[] bag = vertices(inside);
    // A tour has two links at a vertex. Of those outside the part it takes at least the ones that
    // are in, and at most the ones that are not out.
    int[] fewest =
        inside.entrySet().stream()
            .mapToInt(at -> 2 - (all[at.getKey()].links - at.getValue().links))
            .toArray();
    int[] most =
        inside.entrySet().stream()
            .mapToInt(at -> 2 - (all[at.getKey()].in - at.getValue().in))
            .toArray();
    int[] fixed = IntStream.range(0, bag.length).filter(i -> fewest[i] == most[i]).toArray();
    int touched = small.interior + large.interior + bag.length;
    inside.entrySet().removeIf(entry -> entry.getValue().links == all[entry.getKey()].links);
    StateSet states = new StateSet(vertices(inside), odd, large.states.size());
    StateSet.View joined = states.new View(bag);

    // Two states can fit only if their degrees add up to the right one at each fixed vertex.
    Map<Long, List<Paths>> partners = new HashMap<>();
    StateSet.View smaller = small.states.new View(bag);
    for (int number = 0; number < small.states.size(); number++) {
      Limits.checkTime();
      Paths b = smaller.get(number);
      partners.computeIfAbsent(hash(fixed, b::degree), key -> new ArrayList<>()).add(b);
    }
    StateSet.View larger = large.states.new View(bag);
    for (int number = 0; number < large.states.size(); number++) {
      Paths a = larger.get(number);
      for (Paths b : partners.getOrDefault(hash(fixed, i -> most[i] - a.degree(i)), List.of())) {
        Limits.checkTime();
        if (fit(a, b, fewest, most)) {
          Paths union = a.with(b, odd);
          require(
              touched < q.m || !isUnitTour(union),
              "the programme finds a tour whose sum is a unit mod D");
          if (union.cycles == 0) {
            joined.add(union);
          }
        }
      }
    }
    return new Part(inside, touched - inside.size(), states);
  }

  private static int[] vertices(SortedMap<Integer, Count> counts) {
    return counts.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  private static long hash(int[] places, IntUnaryOperator degree) {
    long hash = 0;
    for (int place : places) {
      hash = 3 * hash + degree.applyAsInt(place);
    }
    return hash;
  }

  private static boolean fit(Paths a, Paths b, int[] fewest, int[] most) {
    for (int i = 0; i < most.length; i++) {
      int degree = a.degree(i) + b.degree(i);
      if (degree < fewest[i] || degree > most[i]) {
        return false;
      }
    }
    return true;
  }

  /** The interior vertices all have two links, so one cycle and a full bag make a tour. */
  private boolean isUnitTour(Paths union) {
    return union.cycles == 1
        && IntStream.of(union.mate).allMatch(mate -> mate == Paths.FULL)
        && Permutations.coprime(union.cycleSum, odd)
        && (divisor == odd || union.parity == 1);
  }
}
