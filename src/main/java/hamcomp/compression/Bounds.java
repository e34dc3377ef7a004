package hamcomp.compression;

import hamcomp.decide.Decider;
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
  private final OrderSearch plain;

  /** Every order of a rotation is proved to divide this. */
  private int orderMultiple;

  /** The searches for its divisors, largest first; without the group, only the last. */
  private List<OrderSearch> orders;

  private ClassSearch.@Nullable Lifted best;

  /** A refutation of the trivial class, and so of every class, since it is a power of each. */
  private Proof.@Nullable Refutation noCycle;

  Bounds(Graph graph, Portfolio portfolio) {
    this.graph = graph;
    this.portfolio = portfolio;
    plain = new OrderSearch(graph, 1, portfolio);
    orderMultiple = graph.order();
    orders = List.of(plain);
  }

  OrderSearch plain() {
    return plain;
  }

  List<OrderSearch> orders() {
    return orders;
  }

  Optional<ClassSearch.Lifted> best() {
    return Optional.ofNullable(best);
  }

  Optional<Proof.Refutation> noCycle() {
    return Optional.ofNullable(noCycle);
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
  boolean isPlainlyNotHamiltonian(Budget budget) {
    Adjacency adjacency = Adjacency.of(graph);
    boolean connected = adjacency.isConnected();
    if (connected && adjacency.isRegular()) {
      return false;
    }
    List<Decider> obstructions =
        connected ? portfolio.cheapObstructions() : List.of(new SeparatorObstruction());
    if (plain.isObstructed(obstructions, budget)) {
      noCycle = plain.refutations().get(0);
    }
    return noCycle != null;
  }

  /** Takes one order up to a level, and notes what that proves. */
  void advance(OrderSearch search, int level, Symmetries symmetries, Budget budget) {
    Optional<ClassSearch.Lifted> lifted = search.advance(level, symmetries, budget);
    if (lifted.isPresent()) {
      improve(lifted.get());
    } else if (search == plain && plain.isExcluded() && best == null) {
      noCycle = plain.refutations().get(0);
    }
  }

  /** Takes a better cycle. */
  void improve(ClassSearch.Lifted lifted) {
    for (OrderSearch search : orders) {
      if (lifted.cycle().factor() % search.order() == 0 && search.isExcluded()) {
        throw new IllegalStateException("a cycle has the excluded order " + search.order());
      }
    }
    best = lifted;
    closeUpTo(kappa());
  }

  /** Frees the memory of the searches up to this order. */
  void closeUpTo(int order) {
    for (OrderSearch search : orders) {
      if (search.order() <= order) {
        search.close();
      }
    }
  }

  /** Returns the orders above the lower bound that are not ruled out, largest first. */
  List<Integer> undecided() {
    if (noCycle != null || graph.order() < 3 || kappa() == orderMultiple) {
      return List.of();
    }
    List<Integer> undecided = new ArrayList<>(Divisors.descending(orderMultiple));
    undecided.removeIf(order -> order <= kappa());
    for (OrderSearch search : orders) {
      if (search.isExcluded()) {
        undecided.remove(Integer.valueOf(search.order()));
      }
    }
    return undecided;
  }
}
