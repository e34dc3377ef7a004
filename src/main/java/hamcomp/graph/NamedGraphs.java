package hamcomp.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds well-known graphs from names such as {@code petersen} and {@code johnson:8,3}. */
public final class NamedGraphs {
  /**
   * One line of the catalogue.
   *
   * @param usage how the name is written, such as {@code gp:n,k}
   * @param description what it stands for, in a few words
   */
  public record Entry(String usage, String description) {}

  private record Family(String usage, String description, Function<int[], Graph> construction) {
    String name() {
      return usage.split(":", 2)[0];
    }

    /** Returns the usage as a regular expression, each letter standing for a number. */
    String pattern() {
      String parameters = usage.substring(name().length());
      return name() + parameters.replace(",b,...", "(,#)*+").replaceAll("[a-z#]", "[0-9]+");
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family("petersen", "the Petersen graph, 10 vertices", p -> Families.petersen(5, 2)),
          new Family("heawood", "the Heawood graph, 14 vertices", p -> lcf(7, 5, -5)),
          new Family("pappus", "the Pappus graph, 18 vertices", p -> Families.hexTorus(3, 3)),
          new Family("desargues", "the Desargues graph, gp:10,3", p -> Families.petersen(10, 3)),
          new Family("dodecahedron", "the dodecahedron, gp:10,2", p -> Families.petersen(10, 2)),
          new Family("nauru", "the Nauru graph, gp:12,5", p -> Families.petersen(12, 5)),
          new Family("coxeter", "the Coxeter graph, 28 vertices", p -> Families.coxeter()),
          new Family("cycle:n", "the cycle on n vertices", p -> Families.cycle(p[0])),
          new Family(
              "complete:n", "the complete graph on n vertices", p -> Families.complete(p[0])),
          new Family(
              "bipartite:a,b",
              "the complete bipartite graph with sides a and b",
              p -> Families.bipartite(p[0], p[1])),
          new Family(
              "multipartite:a,b,...",
              "the complete multipartite graph with parts a, b, ...",
              Families::multipartite),
          new Family(
              "circulant:n:a,b,...",
              "Z_n with i joined to i + a, i + b, ...",
              p -> Families.circulant(p[0], Arrays.copyOfRange(p, 1, p.length))),
          new Family("prism:n", "the prism over the n-cycle", p -> Families.petersen(p[0], 1)),
          new Family(
              "gp:n,k",
              "the generalised Petersen graph on 2n vertices",
              p -> Families.petersen(p[0], p[1])),
          new Family(
              "hextorus:a,b",
              "the hexagonal torus on 2ab vertices",
              p -> Families.hexTorus(p[0], p[1])),
          new Family("hypercube:d", "the d-dimensional cube", p -> Families.hamming(p[0], 2)),
          new Family(
              "hamming:d,q",
              "words of length d on q symbols, joined if they differ in one place",
              p -> Families.hamming(p[0], p[1])),
          new Family(
              "middle:k",
              "the middle levels, k and k + 1, of the (2k + 1)-cube",
              p -> FlipGraphs.middleLevels(p[0])),
          new Family("grid:a,b", "the grid of a by b vertices", p -> Families.grid(p[0], p[1])),
          new Family(
              "knight:a,b",
              "the moves of a knight on a board of a by b squares",
              p -> Families.knight(p[0], p[1])),
          new Family(
              "paley:q",
              "the field of order q, joined if the difference is a square",
              p -> Families.paley(p[0])),
          new Family(
              "johnson:n,k",
              "k-subsets of n points, joined if they share k - 1",
              p -> FlipGraphs.johnson(p[0], p[1])),
          new Family(
              "kneser:n,k",
              "k-subsets of n points, joined if disjoint",
              p -> FlipGraphs.kneser(p[0], p[1])),
          new Family(
              "permutahedron:n",
              "orders of n symbols, joined by adjacent swaps",
              p -> FlipGraphs.permutahedron(p[0])),
          new Family(
              "star:n",
              "orders of n symbols, joined by swapping the first with another",
              p -> FlipGraphs.star(p[0])),
          new Family(
              "pancake:n",
              "orders of n symbols, joined by reversing a prefix",
              p -> FlipGraphs.pancake(p[0])),
          new Family(
              "associahedron:n",
              "triangulations of the n-gon, joined by flipping a diagonal",
              p -> FlipGraphs.associahedron(p[0])),
          new Family(
              "wreath:r,t",
              "the r-cycle with each vertex blown up to t",
              p -> Families.wreath(p[0], p[1])),
          new Family(
              "px:r,s",
              "the tetravalent Praeger-Xu graph on r 2^s vertices",
              p -> Families.praegerXu(p[0], p[1])),
          new Family(
              "spx:r,s",
              "the cubic split Praeger-Xu graph on 2r 2^s vertices",
              p -> Families.splitPraegerXu(p[0], p[1])));

  private NamedGraphs() {}

  /** Returns every name that {@link #parse} knows. */
  public static List<Entry> catalogue() {
    return FAMILIES.stream().map(f -> new Entry(f.usage(), f.description())).toList();
  }

  /**
   * Returns the graph of this name. Case and spaces around punctuation do not matter.
   *
   * @throws IllegalArgumentException if the name is unknown, its parameters are wrong, or the graph
   *     would be over the limits of {@link Graph}
   */
  public static Graph parse(String name) {
    String text = name.strip().toLowerCase(Locale.ROOT).replaceAll("\\s*([:,])\\s*", "$1");
    String[] words = text.split("[:,]", -1);
    Family family =
        FAMILIES.stream()
            .filter(f -> f.name().equals(words[0]))
            .findFirst()
            .orElseThrow(() -> unknown(name));
    if (!text.matches(family.pattern())) {
      throw new IllegalArgumentException(
          "cannot read '" + name + "': write " + family.usage() + " for " + family.description());
    }
    try {
      int[] parameters = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
      return family.construction().apply(parameters);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("cannot build '" + name + "': a number is too large", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot build '" + name + "': " + e.getMessage(), e);
    }
  }

  private static IllegalArgumentException unknown(String name) {
    String known = FAMILIES.stream().map(Family::usage).collect(Collectors.joining(" "));
    return new IllegalArgumentException("no graph is named '" + name + "'; the names are " + known);
  }

  private static Graph lcf(int exponent, int... shifts) {
    return LcfCode.of(shifts, exponent).toGraph();
  }
}
