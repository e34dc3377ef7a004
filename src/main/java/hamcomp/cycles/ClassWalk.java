package hamcomp.cycles;

import hamcomp.compression.ClassSearch;
import hamcomp.graph.Graph;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.symmetry.chain.StabiliserChain;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.Structure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The work on one rotation class, in levels that grow fourfold. The solver decides the class first.
 * That spares the enumeration of a quotient none of whose many tours lifts, and otherwise gives a
 * cycle to start from.
 */
final class ClassWalk implements AutoCloseable {
  /**
   * While a level has less work than this, about a second, the enumeration starts afresh at each: a
   * vertex order found with more effort soon pays for the repeats.
   */
  private static final long WORK_WITH_RESTARTS = 200_000_000;

  private final Graph graph;
  private final int[] generator;
  private final ClassSearch solver;
  private @Nullable Enumeration enumeration;
  private int level;

  ClassWalk(Graph graph, int[] generator, ClassSearch solver) {
    this.graph = graph;
    this.generator = generator;
    this.solver = solver;
  }

  /** Returns the level that it enters next. */
  int level() {
    return level;
  }

  /** Runs one level or until the harvest is full, and returns whether the class is finished. */
  boolean advance(Harvest harvest, Budget budget) {
    solver.advance(level++, budget);
    SymmetricCycle guide = solver.cycle().orElse(null);
    if (guide == null) {
      return solver.isRefuted();
    }
    if (enumeration == null) {
      enumeration = new Enumeration(budget);
    }
    return enumeration.advance(guide, harvest, budget);
  }

  @Override
  public void close() {
    solver.close();
  }

  /** What is needed only once the class is known to lift. */
  private final class Enumeration {
    private final Fibres fibres = new Fibres(graph, generator);
    private final VoltageGraph quotient = new Quotient(graph, generator).voltages();
    private final StabiliserChain centraliser;
    private @Nullable RotatedCycles cycles;

    Enumeration(Budget budget) {
      int[] colours = new int[graph.order()];
      Arrays.fill(colours, 1);
      Structure structure = new Structure(new Structure(graph), generator, colours);
      centraliser = StabiliserChain.of(AutomorphismGroup.of(structure, budget), budget);
    }

    boolean advance(SymmetricCycle guide, Harvest harvest, Budget budget) {
      long work = ClassSearch.work(quotient.darts(), level);
      Budget slice = budget.slice(work);
      if (cycles == null || work < WORK_WITH_RESTARTS) {
        cycles = new RotatedCycles(fibres, quotient, centraliser, guide.vertices(), slice);
      }
      harvest.gather(cycles, slice);
      return cycles.isExhausted();
    }
  }
}
