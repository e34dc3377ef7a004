package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.FirstPath;
import hamcomp.symmetry.group.Matcher;
import hamcomp.symmetry.group.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Rotation classes lifted from G/T, for a large normal group T of translations.
 *
 * <p>A cyclic subgroup of order k maps to one of order k or k/2. Up to conjugacy it therefore has a
 * generator in a coset gT for a listed generator of G/T. Conjugating by T multiplies gt by [T,g],
 * so one t from each coset of [T,g] is enough, and there are few when g has large order.
 */
final class LiftedClasses implements RotationClasses {
  /** Past this dimension, T/[T,g] is sampled and the order is never called exhausted. */
  private static final int MOST_DIMENSIONS = 14;

  private static final int SAMPLES = 32;

  private final Structure plain;
  private final AutomorphismGroup group;
  private final Translations kernel;
  private final SplittableRandom random;
  private final int[] leastConjugates;
  private final List<CyclicClass> cyclicClasses;
  private final Map<Integer, Deque<Coset>> cosetsByOrder = new HashMap<>();
  private final Set<Integer> sampledOrders = new HashSet<>();

  /** The progress through one coset gT. */
  private final class Coset {
    private final int[] generator;
    private final List<int[]> complement;
    private final List<int[]> found = new ArrayList<>();
    private int tried;

    Coset(CyclicClass cyclic, Budget budget) {
      generator = ListedGroup.evaluate(cyclic.word(), group.generators(), plain.order());
      complement = kernel.complementOfCommutators(generator, budget);
    }

    boolean isSampled() {
      return complement.size() > MOST_DIMENSIONS;
    }

    boolean hasCandidate() {
      return tried < (isSampled() ? SAMPLES : 1 << complement.size());
    }

    int[] candidate(Budget budget) {
      budget.spend((long) generator.length * (complement.size() + 1));
      int[] g = generator;
      for (int i = 0; i < complement.size(); i++) {
        if (isSampled() ? random.nextBoolean() : (tried >> i & 1) == 1) {
          g = Permutations.product(g, complement.get(i));
        }
      }
      return g;
    }
  }

  LiftedClasses(
      Graph graph,
      AutomorphismGroup group,
      Translations kernel,
      SplittableRandom random,
      Budget budget) {
    plain = new Structure(graph);
    this.group = group;
    this.kernel = kernel;
    this.random = random;
    leastConjugates = kernel.induced.leastConjugates(budget);
    cyclicClasses = CyclicClass.allOf(kernel.induced, leastConjugates, budget);
  }

  private Deque<Coset> cosets(int order, Budget budget) {
    Deque<Coset> cosets = cosetsByOrder.get(order);
    if (cosets == null) {
      cosets = new ArrayDeque<>();
      for (CyclicClass cyclic : cyclicClasses) {
        if (cyclic.order() == order || 2 * cyclic.order() == order) {
          Coset coset = new Coset(cyclic, budget);
          cosets.add(coset);
          if (coset.isSampled()) {
            sampledOrders.add(order);
          }
        }
      }
      cosetsByOrder.put(order, cosets);
    }
    return cosets;
  }

  @Override
  public Optional<int[]> next(int order, Budget budget) {
    for (Deque<Coset> cosets = cosets(order, budget); !cosets.isEmpty(); cosets.remove()) {
      Coset coset = cosets.element();
      while (coset.hasCandidate()) {
        int[] g = coset.candidate(budget);
        boolean fresh =
            Permutations.semiregularOrder(g) == order && isNew(g, order, coset.found, budget);
        coset.tried++;
        if (fresh) {
          coset.found.add(g);
          return Optional.of(g);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether no generator of the group of g is conjugate to one found in its coset. */
  private boolean isNew(int[] g, int order, List<int[]> found, Budget budget) {
    if (found.isEmpty()) {
      return true;
    }
    int[] colours = Permutations.cycleLengths(g);
    int below = leastConjugates[kernel.project(g)];
    int[] power = g;
    for (int u = 1; u < order; u++, power = Permutations.product(power, g)) {
      if (Divisors.isUnit(u, order) && leastConjugates[kernel.project(power)] == below) {
        FirstPath path = new FirstPath(new Structure(plain, power, colours), budget);
        for (int[] h : found) {
          if (Matcher.isomorphic(path, new Structure(plain, h, colours), List.of(h), budget)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public boolean isExhausted(int order) {
    Deque<Coset> cosets = cosetsByOrder.get(order);
    return cosets != null && cosets.isEmpty() && !sampledOrders.contains(order);
  }

  @Override
  public Cover cover() {
    return new Cover.Kernel(group, kernel.blocks, kernel.labels, kernel.basis);
  }
}
