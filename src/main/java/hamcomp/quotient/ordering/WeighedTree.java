package hamcomp.quotient.ordering;

import hamcomp.limit.Budget;
import hamcomp.quotient.ordering.CostModel.Part;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A decomposition with the estimated cost of each node, under local search. The move turns ((A, B),
 * C) into ((A, C), B), which changes one boundary and two costs.
 */
final class WeighedTree {
  private final CostModel model;
  final Decomposition tree;
  private final Part[] parts;

  private WeighedTree(CostModel model, Decomposition tree, Part[] parts) {
    this.model = model;
    this.tree = tree;
    this.parts = parts;
  }

  /** Weighs a decomposition, unless one of its boundaries has more vertices than the widest. */
  static Optional<WeighedTree> of(CostModel model, Decomposition tree, int widest, Budget budget) {
    Part[] parts = new Part[tree.root() + 1];
    for (int node : tree.postorder()) {
      parts[node] =
          node < tree.links()
              ? model.leaf(node)
              : model.join(parts[tree.child(node, 0)], parts[tree.child(node, 1)]);
      budget.spend(steps(parts[node]));
      if (parts[node].boundary().length > widest) {
        return Optional.empty();
      }
    }
    return Optional.of(new WeighedTree(model, tree, parts));
  }

  private static long steps(Part part) {
    return 20 + 2L * part.boundary().length;
  }

  WeighedTree copy() {
    return new WeighedTree(model, new Decomposition(tree.children().clone()), parts.clone());
  }

  double cost(int node) {
    return parts[node].cost();
  }

  double cost() {
    double sum = 0;
    for (Part part : parts) {
      sum += part.cost();
    }
    return sum;
  }

  /** Returns the size of the largest bag. */
  int largestBag() {
    int largest = 0;
    for (int node = tree.links(); node <= tree.root(); node++) {
      long[] other = parts[tree.child(node, 1)].boundary();
      int size = other.length;
      int j = 0;
      for (long entry : parts[tree.child(node, 0)].boundary()) {
        while (j < other.length && OpenLinks.vertex(other[j]) < OpenLinks.vertex(entry)) {
          j++;
        }
        size += j < other.length && OpenLinks.vertex(other[j]) == OpenLinks.vertex(entry) ? 0 : 1;
      }
      largest = Math.max(largest, size);
    }
    return largest;
  }

  /**
   * Tries one move at each node. A move is judged by the ratio of the two costs that it changes, so
   * cheap parts of the tree are improved as well, which makes room for moves in the dear ones.
   */
  void sweep(double temperature, SplittableRandom random, Budget budget) {
    int[] children = tree.children();
    int links = tree.links();
    for (int node = links; node <= tree.root(); node++) {
      int bits = random.nextInt();
      int inner = 2 * (node - links) + (bits & 1);
      inner ^= children[inner] < links ? 1 : 0;
      int middle = children[inner];
      if (middle < links) {
        continue;
      }
      int rising = 2 * (middle - links) + (bits >> 1 & 1);
      int sinking = inner ^ 1;
      Part lower = model.join(parts[children[rising ^ 1]], parts[children[sinking]]);
      double allowed =
          (cost(node) + cost(middle)) * Math.exp(-temperature * Math.log(random.nextDouble()));
      budget.spend(steps(lower));
      if (lower.cost() <= allowed) {
        Part upper = model.join(lower, parts[children[rising]]);
        budget.spend(steps(upper));
        if (lower.cost() + upper.cost() <= allowed) {
          int swap = children[rising];
          children[rising] = children[sinking];
          children[sinking] = swap;
          parts[middle] = lower;
          parts[node] = upper;
        }
      }
    }
  }
}
