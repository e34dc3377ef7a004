package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Quotient.Dart;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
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

  /** In a plane graph, the faces inside a Hamiltonian cycle have a sum of (length - 2) of m - 2. */
  public static void grinberg(Lines in, Quotient q) {
    require(q.m >= 3, "this step needs a quotient with at least 3 vertices");
    int[] listed = in.exactly(2 * q.links.size(), 0, q.m - 1);
    // Link l has the ends 2l and 2l + 1. Along a face, go to the other end and turn to the next.
    int[] across = IntStream.range(0, listed.length).map(end -> end ^ 1).toArray();
    int[] turn = new int[listed.length];
    int from = 0;
    for (int v = 0; v < q.m; v++) {
      int[] neighbours = q.neighbours(v);
      int[] around = Arrays.copyOfRange(listed, from, from + neighbours.length);
      require(around.length > 0, "the quotient is not connected");
      require(
          Arrays.equals(IntStream.of(around).sorted().toArray(), neighbours),
          "the list does not give the neighbours of vertex " + v);
      int[] ends = new int[around.length];
      for (int i = 0; i < ends.length; i++) {
        int link = q.linksAt[v][Arrays.binarySearch(neighbours, around[i])];
        ends[i] = 2 * link + (v < around[i] ? 0 : 1);
      }
      IntStream.range(0, ends.length).forEach(i -> turn[ends[i]] = ends[(i + 1) % ends.length]);
      from += ends.length;
    }
    int reached = Permutations.orbit(0, List.of(across, turn)).cardinality();
    require(reached == listed.length, "the quotient is not connected");
    List<int[]> faces = Permutations.cycles(Permutations.product(across, turn));
    require(q.m - q.links.size() + faces.size() == 2, "the embedding is not planar");
    BigInteger sums = BigInteger.ONE; // Bit s is set if some of the faces so far have the sum s.
    for (int[] face : faces) {
      Limits.checkTime();
      sums = sums.or(sums.shiftLeft(face.length - 2));
    }
    require(!sums.testBit(q.m - 2), "some faces satisfy Grinberg's equation");
  }
}
