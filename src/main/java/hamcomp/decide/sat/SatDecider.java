package hamcomp.decide.sat;

import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.VoltageGraph;
import java.nio.file.Path;
import java.util.Optional;

/** One slice of a {@link SatSearch}. */
public final class SatDecider implements Decider {
  private final Optional<Path> program;
  private final boolean layered;
  private final boolean compact;

  /** Uses the external program if there is one, with the encodings that are allowed. */
  public SatDecider(Optional<Path> program, boolean layered, boolean compact) {
    this.program = program.map(SatProgram::locate);
    this.layered = layered;
    this.compact = compact;
  }

  @Override
  public Decision decide(VoltageGraph graph, Budget budget) {
    try (Search search =
        layered || compact
            ? new SatSearch(graph, program, layered, compact)
            : new CutSearch(graph, program, 1)) {
      Decision decision = search.resume(budget.slice(budget.remaining()));
      if (decision instanceof Decision.NotYet) {
        throw new LimitException(LimitException.Resource.WORK);
      }
      return decision;
    }
  }
}
