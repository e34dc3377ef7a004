package hamcomp.symmetry.classes;

import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.symmetry.group.Automorphism;
import hamcomp.symmetry.group.AutomorphismGroup;
import hamcomp.symmetry.group.FirstPath;
import hamcomp.symmetry.group.Matcher;
import hamcomp.symmetry.group.Structure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one order that have been met, each once. Invariants tell most apart, and a search
 * for a conjugating automorphism decides the rest.
 */
final class DistinctClasses {
  /** The generator that stands for a class. */
  private final class Known {
    private final int[] generator;
    private final Structure structure;
    private @Nullable List<Automorphism> centraliser;

    Known(int[] generator, int[] colours) {
      this.generator = generator;
      structure = new Structure(plain, generator, colours);
    }

    /** The search for a conjugator tries only one image from each orbit of this group. */
    List<Automorphism> centraliser(Budget budget) {
      if (centraliser == null) {
        centraliser = AutomorphismGroup.of(structure, budget).generators();
      }
      return centraliser;
    }
  }

  private final TreeClasses.Shared tree;
  private final Structure plain;
  private final int order;
  private final Map<Long, List<Known>> bySignature = new HashMap<>();
  private final Deque<int[]> unreturned = new ArrayDeque<>();

  DistinctClasses(TreeClasses.Shared tree, Structure plain, int order) {
    this.tree = tree;
    this.plain = plain;
    this.order = order;
  }

  /** Returns a class that was not returned before. */
  Optional<int[]> poll() {
    return Optional.ofNullable(unreturned.poll());
  }

  boolean hasUnreturned() {
    return !unreturned.isEmpty();
  }

  /** Adds the class of g if its invariants show at once that it is new. */
  void offer(int[] g, Budget budget) {
    Profile profile = new Profile(tree, g, order, budget);
    if (!bySignature.containsKey(profile.signature())) {
      add(g, profile);
    }
  }

  /** Returns how g is conjugate to its class, which is added if it is new. */
  Branch.Leaf identify(int[] g, Budget budget) {
    Profile profile = new Profile(tree, g, order, budget);
    List<Known> alike = bySignature.getOrDefault(profile.signature(), List.of());
    for (int i = 0; i < profile.units().size() && !alike.isEmpty(); i++) {
      int unit = profile.units().get(i);
      Structure power = new Structure(plain, Permutations.power(g, unit), profile.colours(unit));
      FirstPath path = new FirstPath(power, budget);
      for (Known known : alike) {
        int[] map = Matcher.isomorphism(path, known.structure, known.centraliser(budget), budget);
        if (map != null) {
          return new Branch.Leaf(unit, map);
        }
      }
    }
    add(g, profile);
    return new Branch.Leaf(profile.units().get(0), Permutations.identity(g.length));
  }

  private void add(int[] g, Profile profile) {
    int unit = profile.units().get(0);
    Known known = new Known(Permutations.power(g, unit), profile.colours(unit));
    bySignature.computeIfAbsent(profile.signature(), unused -> new ArrayList<>()).add(known);
    unreturned.add(known.generator);
  }
}
