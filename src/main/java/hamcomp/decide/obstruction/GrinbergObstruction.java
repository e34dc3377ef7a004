package hamcomp.decide.obstruction;

import hamcomp.decide.Evidence;
import hamcomp.decide.SingleTour;
import hamcomp.quotient.VoltageGraph;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;

/**
 * Grinberg's theorem: over the faces inside a Hamiltonian cycle of a plane graph on m vertices, the
 * sum of (length - 2) is m - 2. If no set of faces has that sum, there is no Hamiltonian cycle.
 */
public final class GrinbergObstruction implements Obstruction {
  /** The planarity test cannot be interrupted, and builds several objects for each vertex. */
  private static final int MOST_VERTICES = 50_000;

  private static final String REASON =
      "the quotient is planar and its faces cannot satisfy Grinberg's equation";

  @Override
  public Optional<Evidence> refute(VoltageGraph graph) {
    int m = graph.order();
    if (SingleTour.applies(graph)
        || m > MOST_VERTICES
        || graph.links() > 3 * m - 6
        || !new SpanningForest(graph).isTree()) {
      return Optional.empty();
    }
    Graph<Integer, Integer> simple = new SimpleGraph<>(null, null, false);
    IntStream.range(0, m).forEach(simple::addVertex);
    for (int link = 0; link < graph.links(); link++) {
      simple.addEdge(graph.lowEnd(link), graph.highEnd(link), link);
    }
    var inspector = new BoyerMyrvoldPlanarityInspector<>(simple);
    if (!inspector.isPlanar()) {
      return Optional.empty();
    }
    // The neighbours of each vertex in turn, in their cyclic order in the plane.
    int[] rotations = new int[2 * graph.links()];
    for (int v = 0; v < m; v++) {
      List<Integer> around = inspector.getEmbedding().getEdgesAround(v);
      int index = graph.firstArc(v);
      for (int link : around) {
        rotations[index++] = graph.lowEnd(link) + graph.highEnd(link) - v;
      }
    }
    Map<Integer, Integer> faces = facesByLength(graph, rotations);
    int count = faces.values().stream().mapToInt(Integer::intValue).sum();
    if (m - graph.links() + count != 2) {
      throw new IllegalStateException("the embedding is not planar");
    }
    return sums(faces).testBit(m - 2)
        ? Optional.empty()
        : Optional.of(Evidence.ofLine("grinberg", REASON, "grinberg", rotations));
  }

  private static Map<Integer, Integer> facesByLength(VoltageGraph graph, int[] rotations) {
    int[] next = new int[rotations.length];
    for (int v = 0; v < graph.order(); v++) {
      int first = graph.firstArc(v);
      for (int i = 0; i < graph.degree(v); i++) {
        next[graph.arc(rotations[first + i], v)] =
            graph.arc(v, rotations[first + (i + 1) % graph.degree(v)]);
      }
    }
    Map<Integer, Integer> faces = new TreeMap<>();
    boolean[] seen = new boolean[next.length];
    for (int start = 0; start < next.length; start++) {
      int length = 0;
      for (int arc = start; !seen[arc]; arc = next[arc]) {
        seen[arc] = true;
        length++;
      }
      if (length > 0) {
        faces.merge(length, 1, Integer::sum);
      }
    }
    return faces;
  }

  /** Returns the subset sums as bits. Equal faces are taken in bundles of 1, 2, 4 and so on. */
  private static BigInteger sums(Map<Integer, Integer> facesByLength) {
    BigInteger sums = BigInteger.ONE;
    for (Map.Entry<Integer, Integer> faces : facesByLength.entrySet()) {
      for (int left = faces.getValue(), bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        sums = sums.or(sums.shiftLeft(Math.min(bundle, left) * (faces.getKey() - 2)));
      }
    }
    return sums;
  }
}
