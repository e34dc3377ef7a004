package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What a certificate proves: the compression factor of its graph is kappa or an open order. */
public final class Statement {
  private static final int SHIFTS_SHOWN = 24;

  private final SimpleGraph graph;
  private final int kappa;
  private final List<Integer> open;
  private final int[] cycle;

  private Statement(SimpleGraph graph, int kappa, List<Integer> open, int[] cycle) {
    this.graph = graph;
    this.kappa = kappa;
    this.open = open;
    this.cycle = cycle;
  }

  /** Reads the statement and checks its lower bound. */
  static Statement read(Lines in, SimpleGraph graph) {
    int n = graph.n;
    in.expect("kappa");
    int kappa = in.number(0, n);
    require(
        kappa == 0 || (n >= 3 && n % kappa == 0), "no cycle on " + n + " vertices has this factor");
    in.expect("open");
    int[] open = in.numbers(n, kappa + 1, n);
    for (int i = 0; i < open.length; i++) {
      require(n % open[i] == 0, "the order " + open[i] + " does not divide " + n);
      require(i == 0 || open[i - 1] > open[i], "the orders do not decrease");
    }
    int[] cycle = kappa == 0 ? new int[0] : readWitness(in, graph, n / kappa);
    return new Statement(graph, kappa, Arrays.stream(open).boxed().toList(), cycle);
  }

  private static int[] readWitness(Lines in, SimpleGraph graph, int steps) {
    int n = graph.n;
    in.expect("cycle");
    int[] cycle = in.arrangement(0, n - 1);
    for (int i = 0; i < n; i++) {
      if (!graph.adjacent(cycle[i], cycle[(i + 1) % n])) {
        throw new Refusal(cycle[i] + " " + cycle[(i + 1) % n] + " is not an edge");
      }
    }
    in.expect("rotation");
    int[] rotation = graph.readAutomorphism(in);
    for (int i = 0; i < n; i++) {
      if (rotation[cycle[i]] != cycle[(i + steps) % n]) {
        throw new Refusal(
            "vertex " + cycle[i] + " does not move " + steps + " steps along the cycle");
      }
    }
    return cycle;
  }

  /** Returns whether the statement says that no rotation has this order. */
  boolean excludes(int k) {
    return k > kappa && graph.n % k == 0 && !open.contains(k);
  }

  /** Returns the number of vertices of the graph. */
  public int order() {
    return graph.n;
  }

  /** Returns the ends of each edge in turn, the smaller first, in lexicographic order. */
  public int[] edges() {
    return IntStream.range(0, graph.n)
        .flatMap(
            v ->
                IntStream.of(graph.neighbours[v])
                    .filter(w -> v < w)
                    .flatMap(w -> IntStream.of(v, w)))
        .toArray();
  }

  /** Returns the lower bound, which is the compression factor if no order is open. */
  public int kappa() {
    return kappa;
  }

  /** Returns the larger values that the compression factor may still have, in decreasing order. */
  public List<Integer> open() {
    return open;
  }

  /** Returns the statement in words. */
  @Override
  public String toString() {
    String value = "kappa = " + kappa;
    if (!open.isEmpty()) {
      value = "kappa is " + kappa + " or one of " + open;
    } else if (kappa == 0) {
      value += " (no Hamiltonian cycle)";
    }
    boolean cubic = Arrays.stream(graph.neighbours).allMatch(row -> row.length == 3);
    String code = cubic && kappa > 0 ? ", LCF " + lcf() : "";
    return "%s for the graph with %s vertices and %s edges%s"
        .formatted(value, graph.n, graph.edges, code);
  }

  private String lcf() {
    int n = graph.n;
    int[] position = Permutations.inverse(cycle);
    StringJoiner code = new StringJoiner(",", "[", "]^" + kappa);
    for (int i = 0; i < Math.min(n / kappa, SHIFTS_SHOWN); i++) {
      int from = i;
      IntStream.of(graph.neighbours[cycle[i]])
          .map(w -> Math.floorMod(position[w] - from, n))
          .filter(shift -> shift != 1 && shift != n - 1)
          .forEach(shift -> code.add(Integer.toString(2 * shift > n ? shift - n : shift)));
    }
    return (n / kappa > SHIFTS_SHOWN ? code.add("...") : code).toString();
  }
}
