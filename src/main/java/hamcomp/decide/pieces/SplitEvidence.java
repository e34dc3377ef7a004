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

/** The step {@code split}: lemmas that force links, and a last one that leaves a part no tour. */
record SplitEvidence(int modulus, int[] parents, int[] partOf, int[] heights, List<Lemma> lemmas)
    implements Evidence {
  /** No tour of the part lifts that uses the known links and avoids the one left out, if any. */
  record Lemma(int part, int without, int[] known, Evidence evidence) {}

  /** Keeps only the lemmas on which the last one rests. */
  static SplitEvidence of(PartTree tree, List<Lemma> proved) {
    Deque<Lemma> kept = new ArrayDeque<>();
    BitSet needed = new BitSet();
    for (int i = proved.size() - 1; i >= 0; i--) {
      Lemma lemma = proved.get(i);
      if (lemma.without() == Part.NONE || needed.get(lemma.without())) {
        kept.addFirst(lemma);
        Arrays.stream(lemma.known()).forEach(needed::set);
      }
    }
    return new SplitEvidence(
        tree.modulus(), tree.parents(), tree.partOf(), tree.heights(), List.copyOf(kept));
  }

  @Override
  public String method() {
    return "split";
  }

  @Override
  public String reason() {
    return "cuts of two or three links split the quotient into "
        + (parents.length + 1)
        + " parts, and in one of them "
        + lemmas.get(lemmas.size() - 1).evidence().reason();
  }

  @Override
  public int version() {
    return 3;
  }

  @Override
  public void write(StepWriter out) throws IOException {
    out.line("split " + modulus, parents);
    out.line("parts", partOf);
    out.line("heights", heights);
    for (Lemma lemma : lemmas) {
      boolean last = lemma.without() == Part.NONE;
      out.line(
          last ? "last " + lemma.part() : "needs " + lemma.part() + " " + lemma.without(),
          lemma.known());
      lemma.evidence().write(out);
    }
  }
}
