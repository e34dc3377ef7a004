package hamcomp.certificate;

import hamcomp.compression.Result;
import hamcomp.decide.StepWriter;
import hamcomp.graph.Divisors;
import hamcomp.symmetry.classes.Branch;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The lines of a certificate that give the group and its cover; see docs/groups.md. */
final class CoverText {
  /**
   * A checker lists a group in a table of its elements times its generators. One of this size takes
   * a third of a second, even for a checker that knows only version 1; the tree takes milliseconds.
   */
  private static final double MOST_PRODUCTS = 1 << 21;

  /** Stabilisers in cubic edge-transitive graphs have at most this many elements. */
  private static final double MOST_LISTED_PER_VERTEX = 384;

  private CoverText() {}

  /** Returns the first version of the format that has this cover. */
  static int version(Cover cover) {
    return isListed(cover) ? 1 : 2;
  }

  /** The checker can list a small group, however the solver found its classes. */
  private static boolean isListed(Cover cover) {
    List<Automorphism> generators = cover.group().generators();
    int points = generators.isEmpty() ? 0 : generators.get(0).points();
    double order = cover.group().order().doubleValue();
    return cover instanceof Cover.Listing
        || order * generators.size() <= MOST_PRODUCTS
        || order <= MOST_LISTED_PER_VERTEX * points;
  }

  static void write(Cover cover, Result result, StepWriter out) throws IOException {
    if (isListed(cover)) {
      writeGroup(cover.group(), "list", out);
    } else if (cover instanceof Cover.Tree tree && !orders(tree, result).isEmpty()) {
      writeGroup(tree.local(), "tree", out);
      writeTree(tree.root(), orders(tree, result), out);
    } else {
      writeGroup(cover.group(), "orbits", out);
    }
  }

  private static void writeGroup(AutomorphismGroup group, String cover, StepWriter out)
      throws IOException {
    out.line("base", group.base());
    for (Automorphism generator : group.generators()) {
      out.line("generator", generator.toArray());
    }
    out.line("cover " + cover);
  }

  /** Returns the excluded orders that pass the orbit-length test. */
  private static List<Integer> orders(Cover.Tree tree, Result result) {
    return Divisors.descending(tree.group().orbitDivisor()).stream()
        .filter(order -> order > result.kappa() && !result.undecided().contains(order))
        .toList();
  }

  /** Writes the part of the tree that these orders need, in preorder. */
  static void writeTree(Branch root, List<Integer> orders, StepWriter out) throws IOException {
    Deque<Branch> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Branch node = stack.pop();
      Branch.Fate fate = node.fate();
      if (fate instanceof Branch.WrongLength || orders.stream().noneMatch(node::allows)) {
        out.line("prune");
      } else if (fate instanceof Branch.BadOrbit bad) {
        out.line("orbit", bad.vertex());
      } else if (fate instanceof Branch.Earlier earlier) {
        out.line("earlier", earlier.vertex(), earlier.power());
      } else if (fate instanceof Branch.Leaf leaf) {
        out.line("leaf " + leaf.power(), leaf.conjugator());
      } else if (fate instanceof Branch.Split split) {
        if (split.start() >= 0) {
          out.line("start", split.start());
        }
        out.line("images", split.children().stream().mapToInt(Branch::image).toArray());
        for (int i = split.children().size() - 1; i >= 0; i--) {
          stack.push(split.children().get(i));
        }
      } else {
        throw new IllegalStateException("the tree is not complete for an excluded order");
      }
    }
  }
}
