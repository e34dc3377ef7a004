package hamcomp.compression;

import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.limit.Budget;
import java.util.function.LongUnaryOperator;

/**
 * Holds back the refutation of a search while its clock runs on. The other searches in the race get
 * that long to refute the class with steps that more checkers know.
 */
final class DelayedRefutation implements Search {
  private final Search search;
  private final LongUnaryOperator delay;
  private Decision decision = new Decision.NotYet();
  private long work;
  private long waited;

  /** The function gives the work to wait for, from the work that the refutation took. */
  DelayedRefutation(Search search, LongUnaryOperator delay) {
    this.search = search;
    this.delay = delay;
  }

  @Override
  public Decision resume(Budget slice) {
    if (decision instanceof Decision.NotYet) {
      decision = search.resume(slice);
      work += slice.spent();
    }
    if (decision instanceof Decision.Refuted && waited < delay.applyAsLong(work)) {
      search.close();
      waited += Math.max(0, slice.remaining());
      return new Decision.NotYet();
    }
    return decision;
  }

  @Override
  public void close() {
    search.close();
  }
}
