package hamcomp.decide.sat;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * SAT on the cut formula, which gains a clause whenever the solver closes a cycle too early.
 * Invariant: each tour that lifts is a model, so a refutation at any stage refutes the graph.
 */
public final class CutSearch implements Search {
  /**
   * Merging the cycles of a whole model ends an easy graph at once. On a hard one it is about twice
   * as fast to stop the solver at its first short cycle, which only Sat4j allows.
   */
  private static final int MODELS_TO_MERGE = 3;

  /** A tour lifts more often than not, unless the sums are what makes the graph hard. */
  private static final int TOURS_WITHOUT_SUMS = 4;

  private static final int BYTES_PER_CUT = 200;

  /** A link of a cut is held in the cut and in its clause. */
  private static final int BYTES_PER_LINK = 8;

  private final VoltageGraph graph;
  private final Optional<Path> program;
  private final SplittableRandom random;
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private double cutBytes;
  private int models;
  private int tours;
  private @Nullable Stage stage;
  private @Nullable Search compact;

  /** Uses the external program if there is one, and else Sat4j. */
  public CutSearch(VoltageGraph graph, Optional<Path> program, long seed) {
    this.graph = graph;
    this.program = program;
    random = new SplittableRandom(seed);
  }

  /**
   * Runs the search to its end, and returns the formula with the cuts that it needed. That is
   * satisfiable exactly when some tour lifts.
   */
  public static Formula decisiveFormula(VoltageGraph graph, long seed, Budget budget) {
    try (CutSearch search = new CutSearch(graph, Optional.empty(), seed)) {
      search.resume(budget.slice(Long.MAX_VALUE));
      return new CutFormula(new Darts(graph), true, List.copyOf(search.cuts));
    }
  }

  @Override
  public Decision resume(Budget slice) {
    if (SingleTour.applies(graph)) {
      // With no cycle of links there is no cut, and the two formulas are the same.
      compact = compact == null ? new SatSearch(graph, program, false, true) : compact;
      return compact.resume(slice);
    }
    while (true) {
      if (stage == null) {
        stage = new Stage(tours >= TOURS_WITHOUT_SUMS, slice);
      }
      stage.lease.hold(stage.formula.bytesToStart() + cutBytes);
      SatSolver.Answer answer = stage.solver.resume(slice);
      if (answer instanceof SatSolver.Unsatisfiable refuted) {
        return stage.refutation(refuted.proof(), slice);
      }
      if (!(answer instanceof SatSolver.Model model)) {
        return new Decision.NotYet();
      }
      Optional<int[]> tour = stage.refine(model.trueVariables(), slice);
      if (tour.isPresent() && PartialSums.lifts(graph, tour.get())) {
        return new Decision.Lifts(tour.get());
      }
      if (tour.isPresent() && ++tours == TOURS_WITHOUT_SUMS) {
        close();
      } else if (tour.isPresent()) {
        stage.scatterPhases();
      }
    }
  }

  @Override
  public void close() {
    if (compact != null) {
      compact.close();
    }
    if (stage != null) {
      stage.solver.close();
      stage.lease.close();
      stage = null;
    }
  }

  /** One solver, on the formula with or without its sums. */
  private final class Stage {
    private final boolean withSums;
    private final CutFormula formula;
    private final Lease lease;
    private final int[] variableOf = new int[graph.links()];
    private final Boundary boundary = new Boundary(graph);
    private final Subtours subtours;
    private final SatSolver solver;

    Stage(boolean withSums, Budget slice) {
      this.withSums = withSums;
      Darts darts = new Darts(graph);
      formula = new CutFormula(darts, withSums, List.copyOf(cuts));
      lease = slice.lease();
      lease.hold(formula.bytesToStart() + cutBytes);
      try {
        Cnf cnf = formula.build(slice);
        Arrays.setAll(variableOf, link -> cnf.variable(darts.uses(link)));
        subtours = new Subtours(graph, variableOf, cnf.variables());
        solver = SatSolver.of(program, cnf, this::violated, slice);
      } catch (RuntimeException | OutOfMemoryError e) {
        lease.close();
        throw e;
      }
    }

    private int @Nullable [] violated(Sat4jSolver trail, int unchanged, Budget budget) {
      IntList cycle = models < MODELS_TO_MERGE ? null : subtours.shortCycle(trail, unchanged);
      return cycle == null ? null : record(boundary.of(cycle, budget));
    }

    /** Cuts off the cycles of a model, and returns a tour if they merge into one. */
    Optional<int[]> refine(BitSet model, Budget slice) {
      models++;
      CycleCover cover = new CycleCover(graph, link -> model.get(variableOf[link]));
      if (withSums && cover.count() == 1 && !PartialSums.lifts(graph, cover.tour())) {
        throw new IllegalStateException("a model of the formula is not a tour that lifts");
      }
      cutOff(cover, slice);
      cover.merge(slice);
      cutOff(cover, slice);
      for (int link = 0; link < variableOf.length; link++) {
        solver.prefer(cover.uses(link) ? variableOf[link] : -variableOf[link]);
      }
      return cover.count() == 1 ? Optional.of(cover.tour()) : Optional.empty();
    }

    private void cutOff(CycleCover cover, Budget slice) {
      for (IntList cycle : cover.count() == 1 ? List.<IntList>of() : cover.cycles()) {
        Cut cut = boundary.of(cycle, slice);
        if (!cuts.contains(cut)) {
          solver.add(record(cut));
        }
      }
    }

    /** Notes a cut for the certificate, and returns its clause. */
    private int[] record(Cut cut) {
      if (cuts.add(cut)) {
        cutBytes += BYTES_PER_CUT + BYTES_PER_LINK * cut.links().length;
      }
      return Arrays.stream(cut.links()).map(link -> variableOf[link]).toArray();
    }

    /** Sends the solver away from the tour that it has just found. */
    void scatterPhases() {
      for (int variable : variableOf) {
        solver.prefer(random.nextBoolean() ? variable : -variable);
      }
    }

    /** Checks the proof, and forgets the cuts that it does not use. */
    Decision refutation(Drat proof, Budget slice) {
      List<Cut> all = List.copyOf(cuts);
      Formula whole = new CutFormula(formula.darts, true, all);
      lease.hold(whole.bytesToStart() + cutBytes);
      Cnf cnf = whole.build(slice);
      Lrat lrat = solver.check(cnf, proof, slice);
      int first = cnf.clauses() - all.size() + 1;
      List<Cut> used = lrat.dropUnusedFrom(first).mapToObj(i -> all.get(i - first)).toList();
      cuts.clear();
      cuts.addAll(used);
      return new Decision.Refuted(new CutFormula(whole.darts, true, used).refutedBy(lrat));
    }
  }
}
