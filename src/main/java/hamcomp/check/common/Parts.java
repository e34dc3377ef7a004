package hamcomp.check.common;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Partition;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Refusal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/** Divides vertices into parts. */
public final class Parts {
  private Parts() {}

  /** Returns the members of each part, given the part of each vertex as a certificate gives it. */
  public static int[][] numbered(int[] partOf) {
    int[][] parts = Partition.parts(partOf, Arrays.stream(partOf).max().orElse(-1) + 1);
    Refusal.require(Arrays.stream(parts).allMatch(p -> p.length > 0), "the numbering has a gap");
    return parts;
  }

  /** Counts the components that are left without these vertices and these links. */
  public static int components(Quotient q, int[] vertices, int[] links) {
    BitSet seen = new BitSet();
    IntStream.of(vertices).forEach(seen::set);
    BitSet removed = new BitSet();
    IntStream.of(links).forEach(removed::set);
    Deque<Integer> open = new ArrayDeque<>();
    int count = 0;
    for (int start = seen.nextClearBit(0); start < q.m; start = seen.nextClearBit(start)) {
      count++;
      seen.set(start);
      open.push(start);
      while (!open.isEmpty()) {
        Limits.checkTime();
        int u = open.pop();
        for (int l : q.linksAt[u]) {
          int w = q.links.get(l).other(u);
          if (!removed.get(l) && !seen.get(w)) {
            seen.set(w);
            open.push(w);
          }
        }
      }
    }
    return count;
  }
}
