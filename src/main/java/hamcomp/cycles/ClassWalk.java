package hamcomp.cycles;

import hamcomp.compression.ClassSearch;
import hamcomp.graph.SymmetricCycle;
import hamcomp.limit.Budget;
import hamcomp.quotient.Quotient;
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

  private final ClassSearch solver;
  private @Nullable StabiliserChain centraliser;
  private @Nullable RotatedCycles cycles;
  private int level;

  ClassWalk(ClassSearch solver) {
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
    Quotient quotient = solver.quotient();
    if (centraliser == null) {
      centraliser = centraliser(quotient, budget);
    }
    long work = ClassSearch.work(quotient.voltages().darts(), level);
    Budget slice = budget.slice(work);
    if (cycles == null || work < WORK_WITH_RESTARTS) {
      cycles = new RotatedCycles(quotient, centraliser, guide.vertices(), slice);
    }
    harvest.gather(cycles, slice);
    return cycles.isExhausted();
  }

  private static StabiliserChain centraliser(Quotient quotient, Budget budget) {
    int[] colours = new int[quotient.graph().order()];
    Arrays.fill(colours, 1);
    Structure structure =
        new Structure(new Structure(quotient.graph()), quotient.generator(), colours);
    return StabiliserChain.of(AutomorphismGroup.of(structure, budget), budget);
  }

  @Override
  public void close() {
    solver.close();
  }
}
