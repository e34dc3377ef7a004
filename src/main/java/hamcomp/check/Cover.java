package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A proof that no class of an excluded order is missing from the list. */
interface Cover {
  /**
   * Checks that, once these semiregular automorphisms are refuted, no automorphism of an excluded
   * order can rotate a Hamiltonian cycle.
   */
  void check(List<int[]> classes);

  /** Reads the group, if there is one, and the cover, and leaves the cover as the current step. */
  static Cover read(Lines in, SimpleGraph graph, Statement statement) {
    if (in.expect("base", "cover").equals("cover")) {
      require(in.word().equals("none"), "only 'cover none' can do without a group");
      return classes -> checkNone(graph.n, statement, classes);
    }
    Group group = Group.read(in, graph);
    in.expect("cover");
    String step = in.step();
    Cover cover =
        switch (in.word()) {
          case "list" -> classes -> checkList(group, statement, classes);
          case "kernel" -> new KernelCover(in, group, statement);
          case "equation" -> new EquationCover(in, group, statement);
          default -> throw new Refusal("after a group the cover is 'list', 'kernel' or 'equation'");
        };
    in.returnTo(step);
    return cover;
  }

  private static void checkNone(int n, Statement statement, List<int[]> classes) {
    require(
        n < 3
            || IntStream.rangeClosed(1, n).noneMatch(statement::excludes)
            || classes.stream().anyMatch(g -> Permutations.semiregularOrder(g) == 1),
        "an order is excluded, so a group is needed unless the identity is refuted");
  }

  private static void checkList(Group group, Statement statement, List<int[]> classes) {
    GroupTable table = GroupTable.list(group.generators(), group.base(), group.order());
    require(table.names.size() == group.order().intValue(), "the list of the group is incomplete");
    BitSet ticked = new BitSet();
    for (int[] g : classes) {
      table.tickOff(table.names.find(Permutations.product(group.base(), g)), ticked);
    }
    for (int x = ticked.nextClearBit(0); x < table.names.size(); x = ticked.nextClearBit(x)) {
      int k = table.tickOff(x, ticked);
      if (statement.excludes(k)
          && Permutations.semiregularOrder(table.permutation(x, group.graph().n)) > 0) {
        throw missing(k);
      }
    }
  }

  static Refusal missing(int order) {
    return new Refusal("a class of semiregular automorphisms of order " + order + " is not listed");
  }
}
