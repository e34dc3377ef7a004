package hamcomp.bench;

import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Proof;
import hamcomp.compression.Result;
import hamcomp.decide.Decider;
import hamcomp.decide.Decision;
import hamcomp.decide.frontier.FrontierProgramme;
import hamcomp.decide.sat.SatDecider;
import hamcomp.decide.search.Enumeration;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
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

/** Times each engine on single classes of the census, and prints a Markdown table. */
public final class EngineBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("limit", 10));

  /** More than the time limit allows, and enough for the best vertex orders. */
  private static final long WORK = 100_000_000_000L;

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
    List<Decider> engines =
        List.of(
            (g, budget) -> new Enumeration(g, Integer.MAX_VALUE).resume(budget),
            new FrontierProgramme(64),
            new SatDecider(Optional.empty(), true, false),
            new SatDecider(cadical, true, false),
            new SatDecider(Optional.empty(), false, true),
            new SatDecider(cadical, false, true));
    System.out.println(
        "| class | m | answer | enumeration | frontier | layered, Sat4j | layered, CaDiCaL"
            + " | compact, Sat4j | compact, CaDiCaL |\n|---|---|---|---|---|---|---|---|---|");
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
    return LcfCode.of(shifts, Integer.parseInt(parts[1])).toGraph();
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

  private static String time(Decider engine, VoltageGraph quotient, boolean lifts) {
    long start = System.nanoTime();
    try {
      Decision verdict = engine.decide(quotient, Budget.of(LIMIT).withWork(WORK));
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
