package hamcomp.bench;

import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Proof;
import hamcomp.compression.Result;
import hamcomp.decide.Decision;
import hamcomp.decide.Search;
import hamcomp.decide.frontier.FrontierSearch;
import hamcomp.decide.sat.CutSearch;
import hamcomp.decide.sat.SatSearch;
import hamcomp.decide.search.Enumeration;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.oracle.Relabelling;
import hamcomp.quotient.Quotient;
import hamcomp.quotient.VoltageGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Times each engine on single classes of the census, and prints a Markdown table. */
public final class EngineBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("limit", 10));

  private static final long SLICE = 4_000_000;

  /** Census graph (n, index) and the order of the class, which lifts if that is kappa. */
  private record Case(int n, int index, int order) {}

  private static final List<Case> CASES =
      List.of(
          new Case(2880, 3, 20),
          new Case(2304, 2, 6),
          new Case(10000, 4, 8),
          new Case(1092, 1, 26),
          new Case(4536, 12, 63),
          new Case(4368, 9, 52),
          new Case(2880, 3, 24),
          new Case(2304, 2, 12),
          new Case(10000, 4, 10));

  private EngineBenchmark() {}

  /** Takes the path of our table of arc-transitive LCF codes. */
  public static void main(String[] args) throws IOException {
    List<String> table = Files.readAllLines(Path.of(args[0]));
    Optional<Path> cadical = Optional.of(Path.of("cadical"));
    Optional<Path> sat4j = Optional.empty();
    List<Function<VoltageGraph, Search>> engines =
        List.of(
            g -> new Enumeration(g, Integer.MAX_VALUE),
            g -> new FrontierSearch(g, 0),
            g -> new CutSearch(g, sat4j, 0),
            g -> new SatSearch(g, sat4j, true, false),
            g -> new SatSearch(g, sat4j, false, true),
            g -> new SatSearch(g, cadical, false, true));
    System.out.println(
        "| class | m | answer | enumeration | frontier | cuts | layered | compact | compact,"
            + " CaDiCaL |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
    for (Case row : CASES) {
      Graph graph = graph(table, row);
      Result result = HamiltonianCompression.solve(graph);
      VoltageGraph quotient = new Quotient(graph, generator(result, row.order())).voltages();
      boolean lifts = result.kappa() == row.order();
      System.out.printf(
          "| CAT(%d,%d), k = %d | %d | %s |",
          row.n(), row.index(), row.order(), quotient.order(), lifts ? "yes" : "no");
      engines.forEach(engine -> System.out.print(" " + time(engine, quotient, lifts) + " |"));
      System.out.println();
    }
  }

  private static Graph graph(List<String> table, Case row) {
    String start = "! " + row.n() + " " + row.index() + ": [";
    String line = table.stream().filter(text -> text.startsWith(start)).findFirst().orElseThrow();
    String[] parts = line.substring(start.length()).split("]\\^", -1);
    int[] shifts = Arrays.stream(parts[0].split(",")).mapToInt(Integer::parseInt).toArray();
    Graph graph = LcfCode.of(shifts, Integer.parseInt(parts[1])).toGraph();
    // The labels of a code follow an optimal cycle, which would give it away.
    return Relabelling.shuffled(graph, new SplittableRandom(1));
  }

  private static int[] generator(Result result, int order) {
    return Proof.of(result).refutations().stream()
        .map(Proof.Refutation::generator)
        .filter(g -> Permutations.semiregularOrder(g) == order)
        .findFirst()
        .or(result::rotation)
        .filter(g -> Permutations.semiregularOrder(g) == order)
        .orElseThrow();
  }

  private static String time(
      Function<VoltageGraph, Search> engine, VoltageGraph quotient, boolean lifts) {
    long start = System.nanoTime();
    Budget budget = Budget.of(LIMIT);
    try (Search search = engine.apply(quotient)) {
      Decision verdict;
      do {
        budget.check();
        verdict = search.resume(budget.slice(SLICE));
      } while (verdict instanceof Decision.NotYet);
      if (verdict instanceof Decision.Undecided) {
        return "too wide";
      }
      if (verdict instanceof Decision.Lifts != lifts) {
        throw new IllegalStateException("the engines disagree");
      }
      return String.format(Locale.ROOT, "%.2f", (double) (System.nanoTime() - start) / 1e9);
    } catch (LimitException e) {
      return e.resource() == LimitException.Resource.MEMORY ? "memory" : "> " + LIMIT.toSeconds();
    }
  }
}
