package hamcomp.decide.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.check.FromSolver;
import hamcomp.check.Steps;
import hamcomp.check.core.Quotient;
import hamcomp.check.steps.OptionalSteps;
import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.search.PathCover;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.NamedGraphs;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.Relabelling;
import hamcomp.quotient.PartialSums;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.Decomposition;
import hamcomp.quotient.ordering.OpenLinks;
import hamcomp.quotient.ordering.Plan;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontierSearchTest {
  @TempDir Path folder;

  @Test
  void everyTreeAgreesWithBruteForceAndTheChecker() throws IOException {
    int refuted = 0;
    int lifted = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      VoltageGraph graph = RandomGraphs.voltageGraph(random, 11);
      Budget budget = Budget.unlimited();
      PathCover cover = new PathCover(graph);
      if (!cover.start()) {
        continue;
      }
      OpenLinks open = cover.openLinks(budget);
      Plan plan = randomPlan(open.graph().links(), random);
      try (Pass<Witnesses> pass =
          new Pass<>(open, plan, graph.modulus(), true, Long.MAX_VALUE, Witnesses::new, budget)) {
        boolean lifts = pass.resume(budget, Long.MAX_VALUE) == Pass.Stop.TOUR;
        assertThat(lifts).as("seed %d", seed).isEqualTo(RandomGraphs.someTourLifts(graph));
        if (lifts) {
          assertLifts(graph, open.graph().tourAlong(pass.weights.tour()::get));
        }
        Evidence evidence = FrontierSearch.evidence(graph, graph.modulus(), pass);
        assertThat(refusal(graph, evidence).isPresent()).as("seed %d", seed).isEqualTo(lifts);
        lifted += lifts ? 1 : 0;
        refuted += lifts ? 0 : 1;
      }
    }
    assertThat(refuted).isGreaterThan(100);
    assertThat(lifted).isGreaterThan(100);
  }

  @Test
  void theEvidenceOfTheSearchPassesTheChecker() throws IOException {
    int refuted = 0;
    for (int seed = 0; seed < 1000; seed++) {
      VoltageGraph graph = RandomGraphs.voltageGraph(new SplittableRandom(seed), 13);
      Decision decision = run(graph, 50);
      assertThat(decision instanceof Decision.Lifts).isEqualTo(RandomGraphs.someTourLifts(graph));
      if (decision instanceof Decision.Refuted no) {
        assertThat(no.evidence().version()).as("a small graph needs no tree").isEqualTo(1);
        assertThat(refusal(graph, no.evidence())).as("seed %d", seed).isEmpty();
        refuted++;
      }
    }
    assertThat(refuted).isGreaterThan(200);
  }

  /** Few edges have a voltage, so the cycles through them are the ones to keep. */
  @Test
  void thinningLosesNoAnswer() {
    int thinned = 0;
    int refuted = 0;
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph dense = NamedGraphs.parse(seed % 2 == 0 ? "complete:8" : "bipartite:4,4");
      VoltageGraph graph = voltages(dense, 2, (u, v) -> random.nextInt(12) == 0 ? 1 : 0);
      Budget budget = Budget.unlimited();
      OpenLinks open = openLinks(graph);
      Plan plan = randomPlan(graph.links(), random);
      try (Pass<Witnesses> pass =
          new Pass<>(open, plan, 2, true, Long.MAX_VALUE, Witnesses::new, budget)) {
        boolean lifts = pass.resume(budget, Long.MAX_VALUE) == Pass.Stop.TOUR;
        assertThat(lifts).as("seed %d", seed).isEqualTo(RandomGraphs.someTourLifts(graph));
        thinned += pass.isComplete() ? 0 : 1;
        refuted += lifts ? 0 : 1;
      }
    }
    assertThat(thinned).isGreaterThan(10);
    assertThat(refuted).isPositive();
  }

  /** Every matching of the ends has the same completions as the representatives together. */
  @Test
  void representativesFitWhateverTheirClassFits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int ends = 6; ends <= 16; ends += 2) {
      Packing packing = new Packing(ends, 1);
      StateTable table = new StateTable(packing.words, 0, bytes -> {});
      List<int[]> all = new ArrayList<>();
      while (table.size() < 3 << (ends / 2 - 1) >> 2) {
        int[] mates = randomMatching(ends, random);
        long[] state = new long[packing.words];
        state[0] = (1L << ends) - 1;
        IntStream.range(0, ends).forEach(v -> packing.setMates(state, v, mates[v], 0));
        table.setWeight(table.add(state), all.size());
        all.add(mates);
      }
      table.seal();
      Representatives.thin(packing, table, bytes -> {}, Budget.unlimited());
      List<int[]> kept =
          IntStream.range(0, table.size()).mapToObj(i -> all.get((int) table.weight(i))).toList();
      // The rows that are dropped are sums of kept ones, so the two sets have the same rank.
      List<int[]> columns = new ArrayList<>();
      for (int i = 0; i < 400; i++) {
        columns.add(randomMatching(ends, random));
      }
      assertThat(rank(kept, columns)).isEqualTo(kept.size()).isEqualTo(rank(all, columns));
    }
  }

  private static int[] randomMatching(int ends, SplittableRandom random) {
    int[] order = Relabelling.random(ends, random);
    int[] mates = new int[ends];
    IntStream.range(0, ends).forEach(i -> mates[order[i]] = order[i ^ 1]);
    return mates;
  }

  private static int rank(List<int[]> rows, List<int[]> columns) {
    List<BigInteger> basis = new ArrayList<>();
    for (int[] a : rows) {
      BigInteger row = BigInteger.ZERO;
      for (int i = 0; i < columns.size(); i++) {
        int length = 2;
        for (int v = columns.get(i)[a[0]]; v != 0; v = columns.get(i)[a[v]]) {
          length += 2;
        }
        row = length == a.length ? row.setBit(i) : row;
      }
      for (BigInteger other : basis) {
        row = row.min(row.xor(other));
      }
      if (row.signum() > 0) {
        basis.add(row);
      }
    }
    return basis.size();
  }

  @Test
  void aTreeRefutesWhatNoPathCanAndIsWrittenDespiteAnInterrupt() throws IOException {
    // Every cycle is even in a bipartite graph, and so is its sum.
    VoltageGraph graph = voltages(treeOfSquares(9), 2, (u, v) -> 1);
    Evidence evidence = ((Decision.Refuted) run(graph, 100_000)).evidence();
    assertThat(evidence.version()).isEqualTo(2);
    String text = FromSolver.text(evidence);
    Thread.currentThread().interrupt();
    try {
      assertThat(FromSolver.text(evidence)).isEqualTo(text).startsWith("decomposition 2 ");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(refusal(graph, evidence)).isEmpty();
  }

  /** The product of a binary tree of this depth with a square. */
  private static Graph treeOfSquares(int depth) {
    int n = (1 << depth) - 1;
    IntList ends = new IntList();
    for (int v = 0; v < 4 * n; v++) {
      ends.add(v);
      ends.add(v - v % 4 + (v + 1) % 4);
      if (v >= 4) {
        ends.add(v);
        ends.add((v / 4 - 1) / 2 * 4 + v % 4);
      }
    }
    return Graph.of(4 * n, ends.toArray());
  }

  @Test
  void theWitnessSurvivesCollectionsAndDependsOnlyOnTheSeed() {
    VoltageGraph graph = voltages(NamedGraphs.parse("gp:2001,2"), 1, (u, v) -> 0);
    int[] tour = ((Decision.Lifts) run(graph, 10_000)).tour();
    assertLifts(graph, tour);
    assertThat(((Decision.Lifts) run(graph, 10_000)).tour()).isEqualTo(tour);
  }

  @Test
  @Tag("long")
  void aGraphJustTooWideEndsUndecided() {
    for (String name : List.of("complete:70", "complete:100")) {
      VoltageGraph graph = voltages(NamedGraphs.parse(name), 1, (u, v) -> 0);
      assertThat(run(graph, 1_000_000)).isInstanceOf(Decision.Undecided.class);
    }
  }

  @Test
  void aPassThatOutgrowsItsBytesSaysSo() {
    VoltageGraph graph = voltages(NamedGraphs.parse("complete:12"), 1, (u, v) -> 0);
    Budget budget = Budget.unlimited();
    OpenLinks open = openLinks(graph);
    Plan plan = randomPlan(graph.links(), new SplittableRandom(1));
    try (Pass<Counts> pass = new Pass<>(open, plan, 1, false, 100_000, Counts::new, budget)) {
      assertThatThrownBy(() -> pass.resume(budget, Long.MAX_VALUE))
          .isInstanceOf(LimitException.class)
          .hasMessage("MEMORY");
    }
  }

  /** Fails if the search needs a billion steps. */
  private static Decision run(VoltageGraph graph, long steps) {
    try (FrontierSearch search = new FrontierSearch(graph, 1)) {
      Budget all = Budget.unlimited().withWork(1_000_000_000);
      Decision decision = new Decision.NotYet();
      while (decision instanceof Decision.NotYet) {
        Budget slice = all.slice(steps);
        decision = search.resume(slice);
        all.spend(slice.spent());
      }
      return decision;
    }
  }

  private static void assertLifts(VoltageGraph graph, int[] tour) {
    assertThat(tour).hasSize(graph.order()).doesNotHaveDuplicates();
    assertThat(PartialSums.lifts(graph, tour)).isTrue();
  }

  private static Plan randomPlan(int links, SplittableRandom random) {
    List<Integer> roots =
        IntStream.range(0, links).boxed().collect(Collectors.toCollection(ArrayList::new));
    int[] children = new int[2 * links - 2];
    for (int i = 0; i < children.length; i += 2) {
      children[i] = roots.remove(random.nextInt(roots.size()));
      children[i + 1] = roots.remove(random.nextInt(roots.size()));
      roots.add(links + i / 2);
    }
    return new Plan(new Decomposition(children), Optional.empty(), new double[2 * links - 1], 0);
  }

  private static VoltageGraph voltages(Graph graph, int modulus, IntBinaryOperator voltage) {
    IntList darts = new IntList();
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      int z = voltage.applyAsInt(ends[i], ends[i + 1]);
      IntStream.of(ends[i], ends[i + 1], z, ends[i + 1], ends[i], -z).forEach(darts::add);
    }
    return new VoltageGraph(graph.order(), modulus, darts);
  }

  private Optional<String> refusal(VoltageGraph graph, Evidence evidence) throws IOException {
    Quotient quotient = FromSolver.quotient(graph);
    return new Steps(folder, evidence.version())
        .refusal(FromSolver.text(evidence), in -> OptionalSteps.refute(in, quotient));
  }

  private static OpenLinks openLinks(VoltageGraph graph) {
    PathCover cover = new PathCover(graph);
    assertThat(cover.start()).isTrue();
    return cover.openLinks(Budget.unlimited());
  }
}
