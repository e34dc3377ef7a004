package hamcomp.compression;

import hamcomp.decide.sat.CutSearch;
import hamcomp.decide.sat.Formula;
import hamcomp.decide.sat.SatSearch;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import hamcomp.symmetry.classes.RotationClasses;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * The rotation classes of one order, as SAT formulas for other solvers. It serves the command
 * {@code encode} and is not part of the supported API.
 */
public final class ClassFormulas {
  private final Graph graph;
  private final int order;
  private final Options options;
  private final Budget budget;
  private final List<int[]> generators = new ArrayList<>();

  /**
   * Finds every class of the order.
   *
   * @throws IllegalArgumentException if there is none
   * @throws LimitException if they cannot all be found within the limits
   */
  public ClassFormulas(Graph graph, int order, Options options) {
    this.graph = graph;
    this.order = order;
    this.options = options;
    budget = Budget.of(options.timeLimit());
    int n = graph.order();
    if (n < 3) {
      throw new IllegalArgumentException("a graph on fewer than 3 vertices has no cycle to encode");
    }
    if (order < 1 || n % order != 0) {
      throw new IllegalArgumentException("the order must be a positive divisor of " + n);
    }
    if (order == 1) {
      generators.add(Permutations.identity(n));
    } else {
      findClasses();
    }
    if (generators.isEmpty()) {
      throw new IllegalArgumentException("no semiregular automorphism has order " + order);
    }
  }

  private void findClasses() {
    AutomorphismGroup group = AutomorphismGroup.of(graph, budget);
    RotationClasses classes =
        RotationClasses.of(graph, group, new SplittableRandom(options.seed()), budget);
    for (Optional<int[]> g = classes.next(order, budget);
        g.isPresent();
        g = classes.next(order, budget)) {
      generators.add(g.get());
    }
    if (!classes.isExhausted(order)) {
      throw new LimitException(LimitException.Resource.WORK);
    }
  }

  /** Returns the number of classes, which are numbered from 1. */
  public int size() {
    return generators.size();
  }

  /** Returns a line that tells a class from the others. */
  public String describe(int number) {
    int[] g = generator(number);
    budget.check();
    VoltageGraph quotient = new Quotient(graph, g).voltages();
    return "class %d of order %d: %d orbits, %d links, %d orbits of degree above 2, takes 0 to %d"
        .formatted(
            number, order, quotient.order(), quotient.links(), quotient.branchVertices(), g[0]);
  }

  /** Writes DIMACS that is satisfiable exactly when the class rotates a Hamiltonian cycle. */
  public void write(int number, Writer out) throws IOException {
    int[] g = generator(number);
    VoltageGraph quotient = new Quotient(graph, g).voltages();
    String images = Arrays.stream(g).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    String preamble =
        ("c " + describe(number) + "\nc generator " + images + "\n")
            + "c orbits are numbered by their least vertices; voltages are mod "
            + (quotient.modulus() + "\n");
    formula(quotient).writeWithKey(preamble, out, budget);
  }

  private Formula formula(VoltageGraph quotient) {
    Encoding encoding = options.encoding();
    if (encoding == Encoding.CUTS) {
      return CutSearch.decisiveFormula(quotient, options.seed(), budget);
    }
    return new SatSearch(
            quotient, Optional.empty(), encoding != Encoding.COMPACT, encoding != Encoding.LAYERED)
        .completeFormula(budget);
  }

  private int[] generator(int number) {
    if (number < 1 || number > size()) {
      throw new IllegalArgumentException(
          "the classes of order " + order + " are numbered 1 to " + size());
    }
    return generators.get(number - 1);
  }
}
