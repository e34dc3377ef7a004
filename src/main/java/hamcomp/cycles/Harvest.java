package hamcomp.cycles;

import hamcomp.graph.ChordDiagram;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The classes of cycles of one factor that have been found, each by its diagram. */
final class Harvest {
  /** The objects and table entry of a class, apart from the contents of its arrays. */
  private static final int BYTES_OF_OVERHEAD = 160;

  private final Graph graph;
  private final int factor;
  private final long wanted;

  /** The numbers in the diagram and the period of one cycle. */
  private final long numbers;

  private final Map<ChordDiagram, PeriodicCycle> found = new HashMap<>();

  Harvest(Graph graph, int factor, long wanted) {
    this.graph = graph;
    this.factor = factor;
    this.wanted = wanted;
    numbers = 2 * ((long) graph.size() + graph.order()) / factor;
  }

  int size() {
    return found.size();
  }

  boolean isFull() {
    return found.size() >= wanted;
  }

  /** Takes cycles until there are enough classes, or the cycles or the slice end. */
  void gather(RotatedCycles cycles, Budget slice) {
    PeriodicCycle cycle;
    while (!isFull() && (cycle = cycles.next(slice)) != null) {
      ChordDiagram diagram = cycle.diagram();
      assert diagram.factor() % factor == 0;
      // A cycle with more symmetry was listed under its own factor.
      if (diagram.factor() == factor && found.putIfAbsent(diagram, cycle) == null) {
        Memory.require((4.0 * (double) numbers + BYTES_OF_OVERHEAD) * found.size());
      }
      slice.spend(6 * numbers + factor);
    }
  }

  /** Hands out the classes in the order of their normal forms, each checked against the graph. */
  void deliver(BigInteger groupOrder, Consumer<CycleClass> out) {
    ChordDiagram[] diagrams = found.keySet().toArray(ChordDiagram[]::new);
    Arrays.sort(diagrams);
    for (ChordDiagram diagram : diagrams) {
      PeriodicCycle cycle = Objects.requireNonNull(found.get(diagram));
      int[] vertices = new int[graph.order()];
      Arrays.setAll(vertices, i -> cycle.vertex(diagram.position(i)));
      if (SymmetricCycle.of(graph, vertices).factor() != factor) {
        throw new IllegalStateException("a cycle lacks the factor of its diagram");
      }
      // The stabiliser of a cycle is the group of symmetries of its diagram.
      BigInteger copies = groupOrder.divide(BigInteger.valueOf(diagram.symmetries()));
      Optional<LcfCode> lcf =
          graph.isCubic() ? Optional.of(LcfCode.along(graph, vertices)) : Optional.empty();
      out.accept(new CycleClass(factor, copies, vertices, lcf));
    }
  }
}
