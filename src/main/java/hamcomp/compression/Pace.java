package hamcomp.compression;

/**
 * How the clock of a search follows its work. The search whose clock is furthest behind runs next.
 *
 * @param start the time at which it joins in
 * @param sprint the work for which each step counts once
 * @param handicap how many times each step counts after that
 */
record Pace(long start, long sprint, double handicap) {
  /** Returns the pace of a search that never falls back. */
  static Pace from(long start) {
    return new Pace(start, 0, 1);
  }

  long clockAfter(long work) {
    return start + Math.min(work, sprint) + (long) ((double) Math.max(0, work - sprint) * handicap);
  }

  /** Returns the least work that takes the clock to the given time. */
  long workBy(long time) {
    long elapsed = time - start;
    return elapsed <= sprint
        ? elapsed
        : (long) Math.ceil((double) sprint + (double) (elapsed - sprint) / handicap);
  }
}
