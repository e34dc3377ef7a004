package hamcomp.check.sat;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Quotient;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines {@code cut v l...}. A tour without the vertex v is a path through all the others. So if
 * those fall apart without some links, every tour uses one of these links.
 */
final class Cuts {
  private Cuts() {}

  /** Reads the number of cuts and then their lines, and returns the links of each. */
  static List<int[]> read(Lines in, Quotient q) {
    in.requireVersion(2);
    String step = in.step();
    List<int[]> cuts = new ArrayList<>();
    for (int left = in.number(0, Integer.MAX_VALUE); left > 0; left--) {
      in.expect("cut");
      int vertex = in.number(0, q.m - 1);
      int[] links = in.numbers(q.links.size(), 0, q.links.size() - 1);
      require(
          separates(q, vertex, links),
          "the quotient stays connected without this vertex and these links");
      cuts.add(links);
    }
    in.returnTo(step);
    return cuts;
  }

  private static boolean separates(Quotient q, int vertex, int[] links) {
    BitSet removed = new BitSet();
    IntStream.of(links).forEach(removed::set);
    int start = (vertex + 1) % q.m;
    BitSet reached = new BitSet();
    reached.set(vertex);
    reached.set(start);
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Limits.checkTime();
      int u = open.pop();
      for (int l : q.linksAt[u]) {
        int w = q.links.get(l).other(u);
        if (!removed.get(l) && !reached.get(w)) {
          reached.set(w);
          open.push(w);
        }
      }
    }
    return reached.cardinality() < q.m;
  }
}
