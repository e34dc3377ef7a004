package hamcomp.decide;

/** What a method found out about a voltage graph. */
public sealed interface Verdict {
  /** This tour lifts. */
  record Lifts(int[] tour) implements Verdict {}

  /** No tour lifts. */
  record Refuted(Evidence evidence) implements Verdict {}

  /** The method has nothing to say of this graph, whatever its budget. */
  record Undecided() implements Verdict {}
}
