package hamcomp.decide.frontier;

import java.util.Collection;

/** What a state remembers of the ways to reach it, as one word: their number, or one of them. */
interface Weights {
  /** Returns the weight of taking a link, or of leaving it out. */
  long of(int link, boolean taken);

  /** Returns the weight of a new state that joins two. */
  long product(long first, long second);

  /** Returns the weight of an old state that is reached again by joining two. */
  long addProduct(long old, long first, long second);

  /** Two states join to a tour whose sum is a unit. Returns whether to stop. */
  boolean closes(long first, long second);

  /** Returns the number of objects that weights have pointed to since the last collection. */
  long stored();

  /** Forgets what no state of these tables points to. */
  void collect(Collection<StateTable> live);
}
