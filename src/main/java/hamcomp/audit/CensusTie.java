package hamcomp.audit;

import hamcomp.check.Statement;
import hamcomp.check.Verdict;
import hamcomp.check.Verdict.Kind;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.Entry;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.group.Isomorphism;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Ties a valid certificate to a graph of the census: the one that its file name gives, or any if
 * the name gives none. The solver finds the isomorphism, and the checker tests it.
 */
final class CensusTie {
  /** The order and index in the names that {@code --certificates} writes. */
  private static final Pattern NAME =
      Pattern.compile("(?s)(?:.*\\D)?(\\d{1,9})_(\\d{1,18})(?:-at\\d+)?(?:\\.cert)?(?:\\.gz)?");

  private final Census census;
  private final Statement proved;
  private final Graph graph;
  private final Budget budget;

  CensusTie(Census census, Statement proved, Budget budget) {
    this.census = census;
    this.proved = proved;
    this.graph = Graph.of(proved.order(), proved.edges());
    this.budget = budget;
  }

  Verdict verdict(Path certificate) {
    Matcher name = NAME.matcher(String.valueOf(certificate.getFileName()));
    try {
      if (name.matches()) {
        return named(Integer.parseInt(name.group(1)), Long.parseLong(name.group(2)));
      }
      return census
          .indexOf(graph, budget)
          .flatMap(this::tie)
          .orElse(untied("its graph was not found in --graphs"));
    } catch (InputException e) {
      return untied(e.getMessage());
    } catch (LimitException e) {
      return untied(
          e.resource() == LimitException.Resource.MEMORY
              ? "the search for an isomorphism is too large for the heap (java -Xmx)"
              : "the time limit ran out in the search for an isomorphism");
    }
  }

  private Verdict named(int order, long index) {
    Optional<Verdict> tied = order == graph.order() ? tie(index) : Optional.empty();
    if (tied.isPresent()) {
      return tied.get();
    }
    String said = "the name says " + Census.name(order, index) + ", but the certificate is about ";
    Optional<Long> actual = census.indexOf(graph, budget);
    if (actual.isPresent()) {
      return new Verdict(Kind.REFUSED, said + Census.name(graph.order(), actual.get()));
    }
    if (order != graph.order()) {
      return new Verdict(Kind.REFUSED, said + "a graph with " + graph.order() + " vertices");
    }
    return census.entry(order, index).isPresent()
        ? new Verdict(Kind.REFUSED, said + "a graph that is not in --graphs")
        : untied("--graphs has no " + Census.name(order, index));
  }

  /** Returns nothing if the census has no such graph, or has one that is not isomorphic. */
  private Optional<Verdict> tie(long index) {
    Optional<Entry<LabelledGraph>> entry = census.entry(graph.order(), index);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    Graph listed = entry.get().read().graph();
    Optional<int[]> isomorphism = Isomorphism.find(listed, graph, budget);
    if (isomorphism.isEmpty()) {
      return Optional.empty();
    }
    Certification.requireAbout(proved, listed, isomorphism.get());
    String line = Census.name(graph.order(), index) + " at " + entry.get().place().where();
    return Optional.of(Verdict.verified(proved, "; it is " + line));
  }

  private static Verdict untied(String reason) {
    return new Verdict(Kind.UNFINISHED, "the certificate is valid, but " + reason);
  }
}
