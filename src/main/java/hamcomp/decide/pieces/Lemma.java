package hamcomp.decide.pieces;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import hamcomp.quotient.pieces.Part;
import hamcomp.quotient.pieces.PartTree;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * No tour of a part lifts that uses the known links and avoids the one left out. So every tour of
 * the graph uses that link. If none is left out, the graph is refuted.
 */
record Lemma(int part, int without, int[] known, Evidence evidence) {
  /** Returns the step {@code split} for a lemma that refutes, with the earlier ones it rests on. */
  Evidence step(PartTree tree, List<Lemma> earlier) {
    Deque<Lemma> kept = new ArrayDeque<>(List.of(this));
    BitSet needed = new BitSet();
    Arrays.stream(known).forEach(needed::set);
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Lemma lemma = earlier.get(i);
      if (needed.get(lemma.without)) {
        kept.addFirst(lemma);
        Arrays.stream(lemma.known).forEach(needed::set);
      }
    }
    String reason =
        "cuts of two or three links split the quotient into "
            + (tree.parts().size() + " parts, and in one of them " + evidence.reason());
    return new Evidence(
        "split",
        reason,
        3,
        out -> {
          out.line("split " + tree.modulus(), tree.parents());
          out.line("parts", tree.partOf());
          out.line("heights", tree.heights());
          for (Lemma lemma : kept) {
            lemma.write(out);
          }
        });
  }

  private void write(StepWriter out) throws IOException {
    out.line(without == Part.NONE ? "last " + part : "needs " + part + " " + without, known);
    evidence.write(out);
  }
}
