package hamcomp.compression;

import hamcomp.compression.ClassReport.Verdict;
import hamcomp.decide.Evidence;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns what was proved into a {@link Result}, which keeps the evidence and not the searches. */
final class ResultAssembly {
  private ResultAssembly() {}

  static Result of(Graph graph, Bounds bounds, Symmetries symmetries, boolean mayCiteGroup) {
    int kappa = bounds.kappa();
    boolean noCycle = bounds.hasNoCycle();
    boolean excludes = mayCiteGroup || noCycle;
    List<Proof.Refutation> refutations = new ArrayList<>();
    List<ClassReport> reports = new ArrayList<>();
    if (excludes) {
      bounds.excluded().forEach(search -> refutations.addAll(search.refutations));
      for (OrderSearch search : bounds.orders()) {
        if (search.order > kappa) {
          report(search, graph.order() / search.order, noCycle, reports);
        }
      }
    }
    ClassSearch.Lifted best = bounds.best().orElse(null);
    if (best != null) {
      String reason = "it rotates the cycle found";
      reports.add(
          new ClassReport(kappa, graph.order() / kappa, Verdict.LIFTS, best.method(), reason));
    }
    List<Integer> undecided =
        excludes
            ? bounds.undecided()
            : Divisors.descending(graph.order()).stream().filter(k -> k > kappa).toList();
    boolean needsCover = !noCycle && graph.order() >= 3;
    boolean deferred = symmetries.isDeferred();
    AutomorphismGroup group = symmetries.group();
    Optional<Cover> cover = symmetries.cover();
    return new Result(
        graph,
        best == null ? null : best.cycle(),
        undecided,
        reports,
        () -> Optional.ofNullable(deferred ? DeferredGroup.of(graph) : group),
        () -> {
          if (!needsCover || !excludesAny(graph.order(), kappa, undecided)) {
            return new Proof(Optional.empty(), refutations);
          }
          return new Proof(
              deferred ? Optional.of(new Cover.Orbits(DeferredGroup.of(graph))) : cover,
              refutations);
        });
  }

  /** Puts the fate of each class of an order into words. */
  private static void report(
      OrderSearch search, int orbits, boolean noCycle, List<ClassReport> reports) {
    int k = search.order;
    for (Proof.Refutation refutation : search.refutations) {
      Evidence evidence = refutation.evidence();
      reports.add(
          new ClassReport(k, orbits, Verdict.REFUTED, evidence.method(), evidence.reason()));
    }
    for (int i = 0; i < search.openClasses(); i++) {
      reports.add(
          noCycle
              ? new ClassReport(
                  k, orbits, Verdict.REFUTED, "power", "its power of order 1 is refuted")
              : new ClassReport(
                  k, orbits, Verdict.UNDECIDED, "none", "no method finished within its limits"));
    }
  }

  private static boolean excludesAny(int vertices, int kappa, List<Integer> undecided) {
    return Divisors.descending(vertices).stream()
        .anyMatch(order -> order > kappa && !undecided.contains(order));
  }
}
