package hamcomp.symmetry.classes;

import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.Displacements;
import hamcomp.symmetry.group.FirstPath;
import hamcomp.symmetry.group.Matcher;
import hamcomp.symmetry.group.Structure;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Rotation classes of a large group with few conjugacy classes, found by sampling.
 *
 * <p>The classes kept are pairwise not conjugate, so the list is complete exactly when their sizes
 * |G| / |C(g)| add up to |G|. Small classes are reached through the centralisers of known ones.
 */
final class SampledClasses implements RotationClasses {
  /** A sample with a known signature is usually an old class, so few of them get the full test. */
  private static final int SAMPLES_PER_CONJUGACY_TEST = 64;

  private static final int FIRST_SAMPLES = 256;

  private record ElementClass(Structure structure, int[] element, List<int[]> centraliser) {}

  private final Structure plain;
  private final AutomorphismGroup group;
  private final SplittableRandom random;
  private final RandomElements elements;
  private final Displacements displacements;
  private final List<ElementClass> classes = new ArrayList<>();
  private final Map<Long, List<ElementClass>> classesBySignature = new HashMap<>();
  private final Map<Integer, Deque<int[]>> unreturned = new HashMap<>();
  private BigInteger counted = BigInteger.ONE;
  private long permutationsKept;
  private long samples;

  SampledClasses(Graph graph, AutomorphismGroup group, SplittableRandom random, Budget budget) {
    plain = new Structure(graph);
    this.group = group;
    this.random = random;
    elements = new RandomElements(group.generators(), graph.order(), random, budget);
    displacements = new Displacements(graph, budget);
    for (int i = 0; i < FIRST_SAMPLES; i++) {
      offerSemiregular(elements.next(budget), budget);
    }
  }

  /** Uniform elements lie in large classes, which is where rotations of large order are. */
  private void offerSemiregular(int[] g, Budget budget) {
    if (Permutations.semiregularOrder(g) > 1) {
      offer(g, false, budget);
    }
  }

  @Override
  public boolean searchFurther(Budget budget) {
    if (isComplete()) {
      return false;
    }
    Budget uninterrupted = budget.withWork(Long.MAX_VALUE);
    while (!isComplete()) {
      long before = uninterrupted.remaining();
      offerSemiregular(elements.next(uninterrupted), uninterrupted);
      offer(sample(uninterrupted), ++samples % SAMPLES_PER_CONJUGACY_TEST == 0, uninterrupted);
      budget.spend(before - uninterrupted.remaining());
    }
    return true;
  }

  private int[] sample(Budget budget) {
    int choice = random.nextInt(classes.size() + 1);
    if (choice == classes.size()) {
      return elements.next(budget);
    }
    List<int[]> centraliser = classes.get(choice).centraliser();
    int[] g = classes.get(choice).element();
    for (int left = 1 + random.nextInt(3 * centraliser.size() + 3); left > 0; left--) {
      g = Permutations.product(g, centraliser.get(random.nextInt(centraliser.size())));
      budget.spend(g.length / 4 + 4);
    }
    return random.nextInt(4) == 0 ? Permutations.power(g, 2 + random.nextInt(5)) : g;
  }

  private void offer(int[] g, boolean careful, Budget budget) {
    if (!add(g, careful, budget)) {
      return;
    }
    int order = Permutations.semiregularOrder(g);
    if (order > 1) {
      unreturned(order).add(g);
      // The other generators of its subgroup must not come back as a second rotation class.
      int[] power = g;
      for (int u = 2; u < order; u++) {
        power = Permutations.product(power, g);
        if (Divisors.isUnit(u, order)) {
          add(power, true, budget);
        }
      }
      for (int p : Divisors.primes(order)) {
        offer(Permutations.power(g, p), false, budget);
      }
    }
  }

  /** Keeps g if it is certainly in a new class. The identity is counted from the start. */
  private boolean add(int[] g, boolean careful, Budget budget) {
    budget.spend(4L * g.length);
    int[] colours = displacements.colours(g);
    List<ElementClass> alike =
        classesBySignature.computeIfAbsent(
            Displacements.signature(colours), unused -> new ArrayList<>());
    if ((!alike.isEmpty() && !careful) || Arrays.equals(g, Permutations.identity(g.length))) {
      return false;
    }
    Structure structure = new Structure(plain, g, colours);
    if (!alike.isEmpty()) {
      FirstPath path = new FirstPath(structure, budget);
      for (ElementClass known : alike) {
        if (Matcher.isomorphic(path, known.structure(), known.centraliser(), budget)) {
          return false;
        }
      }
    }
    AutomorphismGroup centraliser = AutomorphismGroup.of(structure, budget);
    permutationsKept += centraliser.generators().size() + 3;
    Memory.require(16.0 * (g.length + 8) * (double) permutationsKept);
    ElementClass found = new ElementClass(structure, g, centraliser.generators());
    alike.add(found);
    classes.add(found);
    counted = counted.add(group.order().divide(centraliser.order()));
    return true;
  }

  private boolean isComplete() {
    return counted.equals(group.order());
  }

  private Deque<int[]> unreturned(int order) {
    return unreturned.computeIfAbsent(order, unused -> new ArrayDeque<>());
  }

  @Override
  public Optional<int[]> next(int order, Budget budget) {
    return Optional.ofNullable(unreturned(order).poll());
  }

  @Override
  public boolean isExhausted(int order) {
    return isComplete() && unreturned(order).isEmpty();
  }

  @Override
  public Cover cover() {
    List<int[]> representatives = new ArrayList<>();
    representatives.add(Permutations.identity(plain.order()));
    classes.forEach(known -> representatives.add(known.element()));
    return new Cover.ClassEquation(group, representatives);
  }
}
