package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.util.Arrays;
import java.util.List;

/** The compression factor of the graph is kappa, which the cycle attains, or an open order. */
public record Claim(SimpleGraph graph, int kappa, List<Integer> open, int[] cycle) {
  /** Reads the statement and checks its lower bound. */
  public static Claim read(Lines in, SimpleGraph graph) {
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
    return new Claim(graph, kappa, Arrays.stream(open).boxed().toList(), cycle);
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
        throw new Refusal("vertex " + cycle[i] + " does not move " + steps + " steps on the cycle");
      }
    }
    return cycle;
  }

  /** Returns whether the statement says that no rotation has this order. */
  public boolean excludes(int k) {
    return k > kappa && graph.n % k == 0 && !open.contains(k);
  }
}
