package hamcomp.check.core;

import static hamcomp.check.core.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Checks a certificate from top to bottom. Covers and refutations that this package does not know
 * go to the two arguments, which must refuse whatever they cannot confirm.
 */
public record Proof(Cover.Reader otherCovers, BiConsumer<Lines, Quotient> otherRefutations) {
  /** Returns the claim of the certificate, once all of it is proved. */
  public Claim check(Lines in) {
    in.readHeader();
    Claim claim = Claim.read(in, SimpleGraph.read(in));
    Cover cover = readCover(in, claim);
    String coverStep = in.step();

    List<int[]> classes = new ArrayList<>();
    while (in.expect("class", "end").equals("class")) {
      int[] g = claim.graph().readAutomorphism(in);
      require(Permutations.semiregularOrder(g) > 0, "the permutation is not semiregular");
      Quotient q = Quotient.of(claim.graph(), g);
      if (in.accept("parity")) {
        Obstructions.parity(in, q);
      } else if (in.accept("grinberg")) {
        Obstructions.grinberg(in, q);
      } else {
        otherRefutations.accept(in, q);
      }
      classes.add(g);
    }
    require(!in.advance(), "there is text after 'end'");

    in.returnTo(coverStep);
    cover.check(classes);
    return claim;
  }

  /** Reads the group, if there is one, and the cover, and leaves the cover as the current step. */
  public Cover readCover(Lines in, Claim claim) {
    if (in.expect("base", "cover").equals("cover")) {
      require(in.word().equals("none"), "only 'cover none' can do without a group");
      return classes -> Cover.checkNone(claim, classes);
    }
    Group group = Group.read(in, claim.graph());
    in.expect("cover");
    String step = in.step();
    String name = in.word();
    Cover list = classes -> Cover.checkList(group, claim, classes);
    Cover cover = name.equals("list") ? list : otherCovers.read(name, in, group, claim);
    in.returnTo(step);
    return cover;
  }
}
