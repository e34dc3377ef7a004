package hamcomp.certificate;

import hamcomp.compression.Result;
import hamcomp.decide.StepWriter;
import hamcomp.graph.Permutations;
import hamcomp.symmetry.classes.Cover;
import java.io.IOException;

/** The lines of a certificate that give the group and its cover. */
final class CoverText {
  private CoverText() {}

  /** Returns the first version of the format that has this cover. */
  static int version(Cover cover) {
    return 1;
  }

  static void write(Cover cover, Result result, StepWriter out) throws IOException {
    out.line("base", cover.group().base());
    for (int[] generator : cover.group().generators()) {
      out.line("generator", generator);
    }
    if (cover instanceof Cover.Kernel kernel) {
      out.line("cover kernel");
      out.line("blocks", kernel.blocks());
      out.line("labels", kernel.labels());
      for (int[] translation : kernel.translations()) {
        out.line("translation", translation);
      }
    } else if (cover instanceof Cover.ClassEquation equation) {
      out.line("cover equation");
      for (int[] g : equation.representatives()) {
        int order = Permutations.semiregularOrder(g);
        // The checker finds the classes of the excluded orders from the refuted ones.
        if (order <= result.kappa() || result.undecided().contains(order)) {
          out.line("representative", g);
        }
      }
    } else {
      out.line("cover list");
    }
  }
}
