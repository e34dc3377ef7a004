package hamcomp.compression;

import hamcomp.decide.obstruction.SeparatorObstruction;
import hamcomp.graph.Adjacency;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.limit.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is proved of a graph so far: its best cycle, and the state of each order above that. */
final class Bounds {
  private final Graph graph;
  private final Portfolio portfolio;

  /** The search for any Hamiltonian cycle. */
  final OrderSearch plain;

  /** Every order of a rotation is proved to divide this. */
  private int orderMultiple;

  /** The searches for its divisors, largest first; without the group, only the last. */
  private List<OrderSearch> orders;

  private ClassSearch.@Nullable Lifted best;

  Bounds(Graph graph, Portfolio portfolio) {
    this.graph = graph;
    this.portfolio = portfolio;
    plain = new OrderSearch(graph, 1, portfolio);
    orderMultiple = graph.order();
    orders = List.of(plain);
  }

  List<OrderSearch> orders() {
    return orders;
  }

  Optional<ClassSearch.Lifted> best() {
    return Optional.ofNullable(best);
  }

  /** Returns whether the trivial class is refuted, and so every class, as it is a power of each. */
  boolean hasNoCycle() {
    return plain.isExcluded();
  }

  /** Returns the searches whose refutations prove the upper bound. */
  List<OrderSearch> excluded() {
    if (hasNoCycle() || kappa() == orderMultiple) {
      return hasNoCycle() ? List.of(plain) : List.of();
    }
    return orders.stream().filter(search -> search.order > kappa() && search.isExcluded()).toList();
  }

  /** Returns the lower bound. */
  int kappa() {
    return best == null ? 0 : best.cycle().factor();
  }

  /** Notes that every order of a rotation divides this number. */
  void restrictOrders(int multiple) {
    orderMultiple = multiple;
  }

  /** Starts a search for each order that is still possible. */
  void listOrders() {
    List<OrderSearch> searches = new ArrayList<>();
    for (int order : Divisors.descending(orderMultiple)) {
      searches.add(order == 1 ? plain : new OrderSearch(graph, order, portfolio));
    }
    orders = searches;
  }

  /** Spares the group of a star or an unbalanced bipartite graph, which may be enormous. */
  boolean isPlainlyNotHamiltonian() {
    Adjacency adjacency = Adjacency.of(graph);
    return adjacency.isConnected()
        ? !adjacency.isRegular() && plain.isObstructed(portfolio::obstructCheaply)
        : plain.isObstructed(new SeparatorObstruction());
  }

  /** Takes one order up to a level, and notes what that proves. */
  void advance(OrderSearch search, int level, Symmetries symmetries, Budget budget) {
    search.advance(level, symmetries, budget).ifPresent(this::improve);
  }

  /** Takes a better cycle. */
  void improve(ClassSearch.Lifted lifted) {
    for (OrderSearch search : orders) {
      if (lifted.cycle().factor() % search.order == 0 && search.isExcluded()) {
        throw new IllegalStateException("a cycle has the excluded order " + search.order);
      }
    }
    best = lifted;
    closeUpTo(kappa());
  }

  /** Frees the memory of the searches up to this order. */
  void closeUpTo(int order) {
    for (OrderSearch search : orders) {
      if (search.order <= order) {
        search.close();
      }
    }
  }

  /** Returns the orders above the lower bound that are not ruled out, largest first. */
  List<Integer> undecided() {
    if (hasNoCycle() || graph.order() < 3 || kappa() == orderMultiple) {
      return List.of();
    }
    List<Integer> undecided = new ArrayList<>(Divisors.descending(orderMultiple));
    undecided.removeIf(order -> order <= kappa());
    excluded().forEach(search -> undecided.remove(Integer.valueOf(search.order)));
    return undecided;
  }
}
