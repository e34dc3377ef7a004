package hamcomp.decide;

/** What a method found out about a voltage graph. */
public sealed interface Decision {
  /** This tour lifts. */
  record Lifts(int[] tour) implements Decision {}

  /** No tour lifts. */
  record Refuted(Evidence evidence) implements Decision {}

  /** The slice of work ended first. Only a {@link Search} says this, and it can go on. */
  record NotYet() implements Decision {}

  /** The method has nothing to say of this graph, whatever its budget. */
  record Undecided() implements Decision {}
}
