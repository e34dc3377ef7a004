package hamcomp.check;

import static hamcomp.check.Refusal.require;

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

  EquationCover(Lines in, Group group, Statement statement) {
    this.group = group;
    while (in.accept("representative")) {
      int[] g = group.graph().readAutomorphism(in);
      require(
          !statement.excludes(Permutations.semiregularOrder(g)),
          "this is semiregular of an excluded order, so it must be refuted as a class");
      representatives.add(g);
    }
  }

  @Override
  public void check(List<int[]> classes) {
    representatives.forEach(this::count);
    for (int[] g : classes) {
      Permutations.generatorsOf(g).forEach(this::count);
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
      List<int[]> centraliser = new ArrayList<>(List.of(g));
      BigInteger order = search.countAutomorphisms(List.of(g), centraliser::add);
      elements = elements.add(group.order().divide(order));
      counted.add(new Search.Target(element, centraliser));
    }
  }
}
