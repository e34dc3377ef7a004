package hamcomp.compression;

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
    Proof.Refutation noCycle = bounds.noCycle().orElse(null);
    List<Proof.Refutation> refutations = new ArrayList<>();
    ClassReports reports = new ClassReports(graph.order());
    boolean excludes = mayCiteGroup || noCycle != null;
    for (OrderSearch search : bounds.orders()) {
      if (excludes && search.order() > kappa && (noCycle == null || search.order() > 1)) {
        reports.addOrder(search, noCycle != null);
        if (noCycle == null && search.isExcluded()) {
          refutations.addAll(search.refutations());
        }
      }
    }
    if (noCycle != null) {
      reports.addRefuted(1, noCycle);
      refutations.add(noCycle);
    }
    ClassSearch.Lifted best = bounds.best().orElse(null);
    if (best != null) {
      reports.addLifted(best);
    }
    List<Integer> undecided =
        excludes
            ? bounds.undecided()
            : Divisors.descending(graph.order()).stream().filter(k -> k > kappa).toList();
    boolean needsCover = noCycle == null && graph.order() >= 3;
    boolean deferred = symmetries.isDeferred();
    AutomorphismGroup group = symmetries.group();
    Optional<Cover> cover = symmetries.cover();
    return new Result(
        graph,
        best == null ? null : best.cycle(),
        undecided,
        reports.toList(),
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

  private static boolean excludesAny(int vertices, int kappa, List<Integer> undecided) {
    return Divisors.descending(vertices).stream()
        .anyMatch(order -> order > kappa && !undecided.contains(order));
  }
}
