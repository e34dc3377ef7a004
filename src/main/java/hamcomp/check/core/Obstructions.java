package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Quotient.Dart;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The refutations {@code parity} and {@code grinberg}. */
public final class Obstructions {
  private Obstructions() {}

  /** Around a tour the colours cancel, so its sum is Cm = 0 mod P, which is no unit. */
  public static void parity(Lines in, Quotient q) {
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

  /** Counts the components that are left without these vertices. */
  public static int components(Quotient q, BitSet removed) {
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
  public static void grinberg(Lines in, Quotient q) {
    require(q.m >= 3, "this step needs a quotient with at least 3 vertices");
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
      Limits.checkTime();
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
