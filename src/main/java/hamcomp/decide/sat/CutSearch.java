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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SAT on the cut formula, which gains a clause whenever the solver closes a cycle too early. */
public final class CutSearch implements Search {
  private static final int BYTES_PER_CUT = 200;
  private static final int BYTES_PER_LINK_OF_A_CUT = 8;

  private final VoltageGraph graph;
  private final Optional<Path> program;
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private double cutBytes;
  private @Nullable Stage stage;

  /** Uses the external program if there is one, and else Sat4j. */
  public CutSearch(VoltageGraph graph, Optional<Path> program, long seed) {
    this.graph = graph;
    this.program = program;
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
      return SingleTour.decide(graph);
    }
    if (stage == null) {
      stage = new Stage(new Darts(graph), false, slice);
    }
    while (true) {
      stage.lease.hold(stage.formula.bytes() + cutBytes);
      SatSolver.Answer answer = stage.solver.resume(slice);
      if (answer instanceof SatSolver.Unsatisfiable refuted) {
        return refutation(stage, refuted.proof(), slice);
      }
      if (!(answer instanceof SatSolver.Model model)) {
        return new Decision.NotYet();
      }
      int[] variableOf = stage.variableOf;
      CycleCover cover = new CycleCover(graph, link -> model.trueVariables().get(variableOf[link]));
      List<IntList> cycles = cover.cycles();
      stage.cutOff(cycles, slice);
      cover.merge(slice);
      if (cover.count() == 1) {
        int[] tour = graph.tourAlong(cover::uses);
        if (PartialSums.lifts(graph, tour)) {
          return new Decision.Lifts(tour);
        }
        if (!stage.withSums) {
          stage.close();
          stage = new Stage(stage.formula.darts, true, slice);
        } else if (cycles.size() == 1) {
          throw new IllegalStateException("a model of the formula is not a tour that lifts");
        }
        stage.cutOff(cycles, slice);
      } else {
        stage.cutOff(cover.cycles(), slice);
        for (int link = 0; link < graph.links(); link++) {
          stage.solver.prefer(cover.uses(link) ? variableOf[link] : -variableOf[link]);
        }
      }
    }
  }

  /** Checks the proof, and forgets the cuts that it does not use. */
  private Decision refutation(Stage last, Drat proof, Budget slice) {
    List<Cut> all = List.copyOf(cuts);
    Formula whole = new CutFormula(last.formula.darts, true, all);
    last.lease.hold(whole.bytes() + cutBytes);
    Cnf cnf = whole.build(slice);
    Lrat lrat = SatEvidence.check(cnf, proof, last.solver, slice);
    int first = cnf.clauses() - all.size() + 1;
    List<Cut> used = lrat.dropUnusedFrom(first).stream().mapToObj(i -> all.get(i - first)).toList();
    cuts.clear();
    cuts.addAll(used);
    return new Decision.Refuted(new SatEvidence(new CutFormula(whole.darts, true, used), lrat));
  }

  @Override
  public void close() {
    if (stage != null) {
      stage.close();
    }
  }

  /** One solver, on the formula with or without its sums. */
  private final class Stage {
    private final boolean withSums;
    private final CutFormula formula;
    private final Lease lease;
    private final int[] variableOf = new int[graph.links()];
    private final Boundary boundary = new Boundary(graph);
    private final SatSolver solver;

    Stage(Darts darts, boolean withSums, Budget slice) {
      this.withSums = withSums;
      formula = new CutFormula(darts, withSums, List.copyOf(cuts));
      lease = slice.lease();
      lease.hold(formula.bytes() + cutBytes);
      Cnf cnf = formula.build(slice);
      Arrays.setAll(variableOf, link -> cnf.variable(darts.uses(link)));
      Subtours subtours = new Subtours(graph, variableOf, cnf.variables(), this::record);
      solver =
          program.isPresent()
              ? new ExternalSolver(program.get(), cnf, slice)
              : new Sat4jSolver(cnf, subtours, slice);
    }

    private int[] record(Cut cut) {
      if (cuts.add(cut)) {
        cutBytes += BYTES_PER_CUT + BYTES_PER_LINK_OF_A_CUT * cut.links().length;
      }
      int[] clause = new int[cut.links().length];
      Arrays.setAll(clause, i -> variableOf[cut.links()[i]]);
      return clause;
    }

    void cutOff(List<IntList> cycles, Budget slice) {
      for (int i = 0; i < cycles.size() && cycles.size() > 1; i++) {
        Cut cut = boundary.of(cycles.get(i), slice);
        if (!cuts.contains(cut)) {
          solver.add(record(cut));
        }
      }
    }

    void close() {
      solver.close();
      lease.close();
    }
  }
}
