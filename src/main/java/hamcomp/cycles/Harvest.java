package hamcomp.cycles;

import hamcomp.graph.ChordDiagram;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The classes of cycles of one factor that have been found, each by its diagram. Finding a class
 * costs only one period, which can be far less than checking and writing the whole cycle. So each
 * is checked and put in order at once, and the time to write it is set aside.
 */
final class Harvest {
  /** The objects and table entry of a class, apart from the contents of its arrays. */
  private static final int BYTES_OF_OVERHEAD = 160;

  /** Measured: the steps that a record takes to write, and each of its vertices. */
  private static final int STEPS_PER_RECORD = 2000;

  private static final int STEPS_PER_VERTEX = 25;

  private final Graph graph;
  private final int factor;
  private final long wanted;

  /** The numbers in the diagram and the period of one cycle. */
  private final long numbers;

  private final SortedMap<ChordDiagram, PeriodicCycle> found = new TreeMap<>();
  private long stepsSetAside;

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
      if (diagram.factor() == factor && !found.containsKey(diagram)) {
        add(diagram, cycle, slice);
      }
      slice.spend(6 * numbers + factor);
    }
  }

  private void add(ChordDiagram diagram, PeriodicCycle cycle, Budget budget) {
    if (SymmetricCycle.of(graph, vertices(diagram, cycle)).factor() != factor) {
      throw new IllegalStateException("a cycle lacks the factor of its diagram");
    }
    found.put(diagram, cycle);
    Memory.require((4.0 * (double) numbers + BYTES_OF_OVERHEAD) * found.size());
    long steps = STEPS_PER_RECORD + (long) STEPS_PER_VERTEX * graph.order();
    stepsSetAside += steps;
    budget.setAside(steps);
  }

  private int[] vertices(ChordDiagram diagram, PeriodicCycle cycle) {
    int[] vertices = new int[graph.order()];
    Arrays.setAll(vertices, i -> cycle.vertex(diagram.position(i)));
    return vertices;
  }

  /**
   * Hands out the classes in the order of their normal forms, in the time that was set aside from
   * the search. If the output is slower than expected, the end of the overtime cuts it short.
   */
  void deliver(BigInteger groupOrder, Consumer<CycleClass> out, Budget search, Budget overtime) {
    search.setAside(-stepsSetAside);
    for (Map.Entry<ChordDiagram, PeriodicCycle> entry : found.entrySet()) {
      overtime.check();
      ChordDiagram diagram = entry.getKey();
      int[] vertices = vertices(diagram, entry.getValue());
      // The stabiliser of a cycle is the group of symmetries of its diagram.
      BigInteger copies = groupOrder.divide(BigInteger.valueOf(diagram.symmetries()));
      Optional<LcfCode> lcf =
          graph.isCubic() ? Optional.of(LcfCode.along(graph, vertices)) : Optional.empty();
      out.accept(new CycleClass(factor, copies, vertices, lcf));
    }
  }
}
