package hamcomp.check.steps;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import hamcomp.check.core.Quotient.Link;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The step {@code split}. The vertices lie in a tree of parts, and a tour crosses the cut below
 * each edge of the tree exactly twice. So it stays a tour in the graph of each part, in which each
 * branch of the tree is one vertex. The proof is in docs/pieces.md.
 */
final class Split {
  private static final int NO_LINK = -1;

  /** A link of the quotient in the graph of a part, with the vertices for its ends u and v. */
  private record Edge(int link, int u, int v) {}

  private final Quotient q;
  private final int modulus;
  private final int[] parent;
  private final int root;
  private final int[] partOf;
  private final int[] height;

  /** The number of vertices in the graph of each part, and its edges. */
  private final int[] order;

  private final List<List<Edge>> edges = new ArrayList<>();

  /** The links that every lifting tour is proved to use. */
  private final BitSet forced = new BitSet();

  private Split(Lines in, Quotient q) {
    this.q = q;
    modulus = in.number(1, q.modulus);
    require(q.modulus % modulus == 0, modulus + " does not divide " + q.modulus);
    parent = in.numbers(q.m, 1, q.m);
    root = parent.length;
    for (int p = 0; p < root; p++) {
      require(p < parent[p] && parent[p] <= root, "the parent of part " + p + " is no later part");
    }
    in.expect("parts");
    partOf = in.exactly(q.m, 0, root);
    in.expect("heights");
    height = in.exactly(q.m, 0, modulus - 1);
    order = new int[root + 1];
  }

  static void check(Lines in, Quotient q) {
    in.requireVersion(3);
    String step = in.step();
    Split split = new Split(in, q);
    in.returnTo(step);
    split.buildParts();
    while (in.expect("needs", "last").equals("needs")) {
      int part = in.number(0, split.root);
      int link = in.number(0, q.links.size() - 1);
      OptionalSteps.refute(in, split.graph(in, part, link));
      split.forced.set(link);
    }
    OptionalSteps.refute(in, split.graph(in, in.number(0, split.root), NO_LINK));
  }

  /** A part numbers its own vertices first, then its children, and then its outside. */
  private void buildParts() {
    int[] place = new int[q.m];
    for (int v = 0; v < q.m; v++) {
      place[v] = order[partOf[v]]++;
    }
    int[] placeInParent = new int[root];
    for (int p = 0; p < root; p++) {
      placeInParent[p] = order[parent[p]]++;
    }
    for (int p = 0; p <= root; p++) {
      order[p] += p < root ? 1 : 0;
      require(order[p] >= 3, "the graph of part " + p + " has fewer than 3 vertices");
      edges.add(new ArrayList<>());
    }
    int[] ports = new int[root];
    for (int l = 0; l < q.links.size(); l++) {
      Limits.checkTime();
      Link link = q.links.get(l);
      int[] part = {partOf[link.u()], partOf[link.v()]};
      int[] end = {place[link.u()], place[link.v()]};
      // The earlier of two parts does not hold the other, so the link leaves it.
      while (part[0] != part[1]) {
        int i = part[0] < part[1] ? 0 : 1;
        int p = part[i];
        require(++ports[p] <= 3, "part " + p + " has more than 3 ports");
        edges.get(p).add(new Edge(l, end[i], order[p] - 1));
        end[i] = placeInParent[p];
        part[i] = parent[p];
      }
      edges.get(part[0]).add(new Edge(l, end[0], end[1]));
      for (int z : link.voltages()) {
        require(part[0] == root || level(link, z) == 0, "the heights do not fit link " + l);
      }
    }
    for (int p = 0; p < root; p++) {
      require(ports[p] >= 2, "part " + p + " has fewer than 2 ports");
    }
  }

  /** Returns a voltage of a link less the rise in height. Round a tour, the rises cancel. */
  private int level(Link link, int z) {
    return Math.floorMod((long) z + height[link.u()] - height[link.v()], modulus);
  }

  /** Reads some forced links, and returns the graph of a part with a vertex on each of them. */
  private Quotient graph(Lines in, int part, int without) {
    Map<Integer, Integer> middle = new HashMap<>();
    for (int link : in.numbers(q.links.size(), 0, q.links.size() - 1)) {
      require(forced.get(link), "link " + link + " is not proved to be forced");
      require(!middle.containsKey(link), "link " + link + " is listed twice");
      middle.put(link, order[part] + middle.size());
    }
    int vertices = order[part] + middle.size();
    int r = part == root ? modulus : 1;
    List<Dart> darts = new ArrayList<>();
    for (Edge edge : edges.get(part)) {
      Limits.checkTime();
      if (edge.link != without) {
        int head = edge.v;
        if (middle.containsKey(edge.link)) {
          head = middle.remove(edge.link);
          addBothWays(darts, head, edge.v, 0, r);
        }
        Link link = q.links.get(edge.link);
        for (int z : link.voltages()) {
          addBothWays(darts, edge.u, head, level(link, z), r);
        }
      }
    }
    require(middle.isEmpty(), "a forced link is not in the graph of part " + part);
    require(
        without == NO_LINK || edges.get(part).stream().anyMatch(edge -> edge.link == without),
        "link " + without + " is not in the graph of part " + part);
    return new Quotient(vertices, r, darts);
  }

  private static void addBothWays(List<Dart> darts, int u, int v, int z, int r) {
    darts.add(new Dart(u, v, z % r));
    darts.add(new Dart(v, u, Math.floorMod(-z, r)));
  }
}
