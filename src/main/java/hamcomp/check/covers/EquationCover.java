package hamcomp.check.covers;

import static hamcomp.check.core.Refusal.require;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Colouring;
import hamcomp.check.core.Cover;
import hamcomp.check.core.Group;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Permutations;
import hamcomp.check.core.Search;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Distinct conjugacy classes whose sizes add up to the order of the group are all its classes. */
final class EquationCover implements Cover {
  private final Group group;
  private final List<int[]> representatives = new ArrayList<>();

  /** A member of each class counted so far, with generators of its centraliser. */
  private final List<Search.Target> counted = new ArrayList<>();

  private BigInteger elements = BigInteger.ZERO;

  EquationCover(Lines in, Group group, Claim claim) {
    this.group = group;
    while (in.accept("representative")) {
      int[] g = group.graph().readAutomorphism(in);
      require(
          !claim.excludes(Permutations.semiregularOrder(g)),
          "this is semiregular of an excluded order, so it must be refuted as a class");
      representatives.add(g);
    }
  }

  @Override
  public void check(List<int[]> classes) {
    representatives.forEach(this::count);
    for (int[] g : classes) {
      CyclicGroups.generatorsOf(g).forEach(this::count);
    }
    require(
        elements.equals(group.order()),
        "the classes hold " + elements + " of the " + group.order() + " automorphisms");
  }

  /** Adds the size of the class of g, unless it has been counted. */
  private void count(int[] g) {
    Colouring element = Colouring.of(group.graph(), g);
    Search search = new Search(element);
    if (counted.stream().noneMatch(search::reaches)) {
      Centraliser centraliser = Centraliser.of(search, List.of(g));
      elements = elements.add(group.order().divide(centraliser.order()));
      counted.add(new Search.Target(element, centraliser.generators()));
    }
  }
}
