package hamcomp.compression;

import hamcomp.decide.Evidence;
import hamcomp.symmetry.classes.Cover;
import java.util.List;
import java.util.Optional;

/**
 * The evidence for the upper bound of a result. It serves the certificate writer and is not part of
 * the supported API.
 *
 * @param cover why the refuted classes are all those of the excluded orders, where that is needed
 */
public record Proof(Optional<Cover> cover, List<Refutation> refutations) {
  /** A refuted class. */
  public record Refutation(int[] generator, Evidence evidence) {}

  /** Returns the evidence behind a result. */
  public static Proof of(Result result) {
    return result.proof();
  }
}
