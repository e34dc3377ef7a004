package hamcomp.compression;

import hamcomp.compression.ClassReport.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Puts the fate of each class into words. */
final class ClassReports {
  private final int vertices;
  private final List<ClassReport> reports = new ArrayList<>();

  ClassReports(int vertices) {
    this.vertices = vertices;
  }

  void addOrder(OrderSearch search, boolean noCycle) {
    search.refutations().forEach(refutation -> addRefuted(search.order(), refutation));
    for (int i = 0; i < search.openClasses(); i++) {
      if (noCycle) {
        add(search.order(), Verdict.REFUTED, "power", "its power of order 1 is refuted");
      } else {
        add(search.order(), Verdict.UNDECIDED, "none", "no method finished within its limits");
      }
    }
  }

  void addRefuted(int order, Proof.Refutation refutation) {
    String prefix = refutation.contractions().isEmpty() ? "" : "after contracting small cuts, ";
    String reason = prefix + refutation.evidence().reason();
    add(order, Verdict.REFUTED, refutation.evidence().method(), reason);
  }

  void addLifted(ClassSearch.Lifted lifted) {
    add(lifted.cycle().factor(), Verdict.LIFTS, lifted.method(), "it rotates the cycle found");
  }

  private void add(int order, Verdict verdict, String method, String reason) {
    reports.add(new ClassReport(order, vertices / order, verdict, method, reason));
  }

  List<ClassReport> toList() {
    return reports;
  }
}
