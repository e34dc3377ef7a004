package hamcomp.check;

import static hamcomp.check.Refusal.require;

import hamcomp.check.Quotient.Dart;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The refutations that need no search. */
final class Obstructions {
  private Obstructions() {}

  /** A tour on one vertex is a loop, and a tour on two is a dart there and a dart back. */
  static void direct(Quotient q) {
    require(q.m <= 2, "this step needs a quotient with at most 2 vertices");
    for (int there : q.leaving[0]) {
      int[] back =
          q.m == 1
              ? new int[] {0}
              : IntStream.of(q.leaving[1]).map(d -> q.darts[d].voltage()).toArray();
      for (int z : back) {
        require(!Permutations.coprime(q.darts[there].voltage() + z, q.modulus), "a tour lifts");
      }
    }
  }

  /** Around a tour the colours cancel, so its sum is Cm = 0 mod P, which is no unit. */
  static void parity(Lines in, Quotient q) {
    int p = in.number(2, Integer.MAX_VALUE);
    require(q.modulus % p == 0, p + " does not divide the modulus " + q.modulus);
    long c = in.number(-Integer.MAX_VALUE, Integer.MAX_VALUE);
    require(c * q.m % p == 0, p + " does not divide " + c + " times " + q.m);
    int[] colour = in.exactly(q.m, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    for (Dart d : q.darts) {
      if ((c + colour[d.to()] - colour[d.from()] - d.voltage()) % p != 0) {
        throw new Refusal("the colours do not fit the dart from " + d.from() + " to " + d.to());
      }
    }
  }

  /** Without s of its vertices a cycle has at most max(s, 1) pieces. */
  static void separator(Lines in, Quotient q) {
    BitSet removed = new BitSet();
    for (int v : in.numbers(q.m, 0, q.m - 1)) {
      require(!removed.get(v), "vertex " + v + " is listed twice");
      removed.set(v);
    }
    int allowed = Math.max(removed.cardinality(), 1);
    require(components(q, removed) > allowed, "the rest has too few components");
  }

  private static int components(Quotient q, BitSet removed) {
    BitSet seen = (BitSet) removed.clone();
    int count = 0;
    for (int start = seen.nextClearBit(0); start < q.m; start = seen.nextClearBit(start)) {
      count++;
      seen.set(start);
      Deque<Integer> queue = new ArrayDeque<>(List.of(start));
      while (!queue.isEmpty()) {
        for (int w : q.neighbours(queue.remove())) {
          if (!seen.get(w)) {
            seen.set(w);
            queue.add(w);
          }
        }
      }
    }
    return count;
  }

  /** In a plane graph, the faces inside a Hamiltonian cycle have a sum of (length - 2) of m - 2. */
  static void grinberg(Lines in, Quotient q) {
    int[] listed = in.exactly(2 * q.links.size(), 0, q.m - 1);
    // A face that goes from u to v continues to the neighbour of v that follows u.
    Map<List<Integer>, List<Integer>> next = new HashMap<>();
    int from = 0;
    for (int v = 0; v < q.m; v++) {
      int[] around = Arrays.copyOfRange(listed, from, from + q.linksAt[v].length);
      require(
          Arrays.equals(IntStream.of(around).sorted().toArray(), q.neighbours(v)),
          "the list does not give the neighbours of vertex " + v);
      for (int i = 0; i < around.length; i++) {
        next.put(List.of(around[i], v), List.of(v, around[(i + 1) % around.length]));
      }
      from += around.length;
    }
    int faces = 0;
    BigInteger sums = BigInteger.ONE; // Bit s is set if some of the faces so far have the sum s.
    for (List<Integer> start : List.copyOf(next.keySet())) {
      Refusal.stopIfInterrupted();
      int length = 0;
      for (List<Integer> side = start; next.containsKey(side); side = next.remove(side)) {
        length++;
      }
      if (length > 0) {
        faces++;
        sums = sums.or(sums.shiftLeft(length - 2));
      }
    }
    require(components(q, new BitSet()) == 1, "the quotient is not connected");
    require(q.m - q.links.size() + faces == 2, "the embedding is not planar");
    require(!sums.testBit(q.m - 2), "some faces satisfy Grinberg's equation");
  }
}
