package hamcomp.quotient.ordering;

import static hamcomp.quotient.ordering.OpenLinks.forcedLinks;
import static hamcomp.quotient.ordering.OpenLinks.links;
import static hamcomp.quotient.ordering.OpenLinks.tally;
import static hamcomp.quotient.ordering.OpenLinks.vertex;

import java.util.HashMap;
import java.util.Map;

/**
 * Guesses the work of the frontier programme. A set of links has no more states than its boundary
 * can tell apart, and no more than it has ways to give each vertex a possible degree. Both numbers
 * are taken as products over the vertices; the second treats the choices at different vertices as
 * independent, which is known as Bethe's estimate.
 */
public final class CostModel {
  /** A state is hashed, stored and read again, which takes about as long as three pairs. */
  private static final double PAIRS_PER_STATE = 3;

  /** Keeps every sum of costs finite. */
  private static final double LARGEST_LOG = 300;

  /**
   * A set of links that was joined from two. Logarithms are natural.
   *
   * @param cost the pairs of states that the join tries, and the states that it makes
   */
  public record Part(long[] boundary, double logWays, double logStates, double cost) {}

  /** The logarithms of the two factors of a vertex, for each tally. */
  private record Factors(double[] ways, double[] states) {}

  final OpenLinks open;
  private final Factors[] factors;

  /** Makes the model for paths that carry one of this many sums. */
  public CostModel(OpenLinks open, int sums) {
    // Thinning leaves two matchings for each path, and few graphs reach many more without it.
    double endWeight = Math.sqrt(2.0 * sums);
    this.open = open;
    factors = new Factors[open.graph().order()];
    Map<Integer, Factors> byTotal = new HashMap<>();
    for (int v = 0; v < factors.length; v++) {
      int vertex = v;
      factors[v] = byTotal.computeIfAbsent(open.total(v), total -> factorsOf(vertex, endWeight));
    }
  }

  private Factors factorsOf(int v, double endWeight) {
    int total = open.total(v);
    double chance = (2.0 - forcedLinks(total)) / Math.max(1, links(total) - forcedLinks(total));
    Factors result = new Factors(new double[total + 1], new double[total + 1]);
    for (int tally = 0; tally <= total; tally++) {
      int free = links(tally) - forcedLinks(tally);
      double ways = 0;
      double states = 0;
      for (int degree = open.fewest(v, tally); degree <= open.most(v, tally); degree++) {
        int taken = degree - forcedLinks(tally);
        double choices = taken == 0 ? 1 : taken == 1 ? free : free * (free - 1.0) / 2;
        // A link has two ends, so each gets the square root of its probability.
        ways += choices * Math.sqrt(Math.pow(chance, taken) * Math.pow(1 - chance, free - taken));
        states += degree == 1 ? endWeight : 1;
      }
      result.ways[tally] = Math.log(ways);
      result.states[tally] = Math.log(states);
    }
    return result;
  }

  /** Returns the estimated number of 2-factors. */
  public double twoFactors() {
    double sum = 0;
    for (int v = 0; v < factors.length; v++) {
      sum += factors[v].ways[open.total(v)];
    }
    return Math.exp(Math.min(sum, 2 * LARGEST_LOG));
  }

  Part leaf(int link) {
    long[] boundary = open.boundary(link);
    double ways = 0;
    for (long entry : boundary) {
      ways += factors[vertex(entry)].ways[tally(entry)];
    }
    return new Part(boundary, ways, ways, 0);
  }

  Part join(Part first, Part second) {
    double agreement = 0;
    long[] other = second.boundary;
    int j = 0;
    for (long entry : first.boundary) {
      while (j < other.length && vertex(other[j]) < vertex(entry)) {
        j++;
      }
      if (j < other.length && vertex(other[j]) == vertex(entry)) {
        double[] ways = factors[vertex(entry)].ways;
        agreement +=
            ways[tally(entry) + tally(other[j])] - ways[tally(entry)] - ways[tally(other[j])];
      }
    }
    long[] boundary = open.boundary(first.boundary, other);
    double apart = 0;
    for (long entry : boundary) {
      apart += factors[vertex(entry)].states[tally(entry)];
    }
    double ways = first.logWays + second.logWays + agreement;
    double states = Math.min(ways, apart);
    double pairs = first.logStates + second.logStates + agreement;
    double cost =
        Math.exp(Math.min(pairs, LARGEST_LOG))
            + PAIRS_PER_STATE * Math.exp(Math.min(states, LARGEST_LOG));
    return new Part(boundary, ways, states, cost);
  }
}
