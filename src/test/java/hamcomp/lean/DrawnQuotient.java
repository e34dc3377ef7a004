package hamcomp.lean;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A voltage graph, drawn dart by dart, and certificates about the graph that it lifts to. Vertex u
 * at height t is numbered ku + t, so the checkers find the quotient as it was drawn.
 */
final class DrawnQuotient {
  private final int m;
  private final int k;
  private final Set<List<Integer>> edges = new LinkedHashSet<>();

  DrawnQuotient(int m, int k) {
    this.m = m;
    this.k = k;
  }

  /** Adds a dart and its reverse, unless the dart would lift to loops. */
  void join(int u, int v, int voltage) {
    for (int t = 0; t < k; t++) {
      int x = k * u + t;
      int y = k * v + Math.floorMod(t + voltage, k);
      if (x != y) {
        edges.add(List.of(Math.min(x, y), Math.max(x, y)));
      }
    }
  }

  /** Returns a certificate that leaves every order open, so its verdict is that of these steps. */
  String certificate(String steps) {
    int n = m * k;
    List<Integer> ends = new ArrayList<>();
    edges.forEach(ends::addAll);
    return "hamcomp-certificate 1\n"
        + line("vertices", List.of(n))
        + line("edges", ends)
        + "kappa 0\n"
        + line("open", IntStream.range(0, n).map(i -> n - i).filter(d -> n % d == 0))
        + "cover none\n"
        + line("class", IntStream.range(0, n).map(x -> x - x % k + (x + 1) % k))
        + steps
        + "end\n";
  }

  static String line(String keyword, IntStream numbers) {
    return line(keyword, numbers.boxed().toList());
  }

  static String line(String keyword, List<Integer> numbers) {
    return numbers.stream().map(x -> " " + x).collect(joining("", keyword, "\n"));
  }
}
