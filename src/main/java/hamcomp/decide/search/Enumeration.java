package hamcomp.decide.search;

import hamcomp.decide.Decision;
import hamcomp.decide.Evidence;
import hamcomp.decide.Search;
import hamcomp.decide.SingleTour;
import hamcomp.decide.StepWriter;
import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.quotient.VoltageGraph;
import hamcomp.quotient.ordering.NarrowOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tests the Hamiltonian cycles of the quotient one at a time, until one lifts or none is left. The
 * size of the tree depends on the order of the links, so as the search drags on it looks for a
 * narrower order, and gives up its progress only for one.
 */
public final class Enumeration implements Search {
  /** The search runs this many times as long as the latest look for an order, before the next. */
  private static final int PATIENCE = 32;

  /** Each look takes this many times the work of the one before. */
  private static final int GROWTH = 8;

  private static final int NODES_PER_LINE = 1000;

  private final VoltageGraph graph;
  private final int threshold;
  private @Nullable Tree tree;
  private long workOnOrder;
  private long workSinceOrder;

  /** Takes on a graph with at most this many vertices of degree above 2. */
  public Enumeration(VoltageGraph graph, int threshold) {
    this.graph = graph;
    this.threshold = threshold;
  }

  @Override
  public Decision resume(Budget slice) {
    if (SingleTour.applies(graph)) {
      return SingleTour.decide(graph);
    }
    if (tree == null) {
      if (graph.branchVertices() > threshold) {
        return new Decision.Undecided();
      }
      workOnOrder = 20L * graph.darts();
      tree = new Tree(graph, NarrowOrder.of(graph, workOnOrder, slice), node -> {});
    } else if (workSinceOrder > PATIENCE * workOnOrder && workOnOrder < mostWorkOnOrder()) {
      workOnOrder *= GROWTH;
      workSinceOrder = 0;
      NarrowOrder order = NarrowOrder.of(graph, workOnOrder, slice);
      tree = order.width() < tree.order.width() ? new Tree(graph, order, node -> {}) : tree;
    }
    long before = slice.spent();
    Decision decision = tree.walk(slice);
    workSinceOrder += slice.spent() - before;
    tree.work += slice.spent() - before;
    if (decision instanceof Decision.Refuted) {
      // Walking the tree again and writing each node costs up to three times the counted steps.
      slice.setAsideForCertificate(3 * tree.work);
    }
    return decision;
  }

  /** Annealing has settled by then. */
  private double mostWorkOnOrder() {
    return Math.min(5e7, 10 * Math.pow(graph.order(), 3));
  }

  /** The search tree of one order. */
  private static final class Tree {
    private final VoltageGraph graph;
    private final NarrowOrder order;
    private final PathCover cover;
    private final @Nullable Backtracking search;
    private long cycles;
    private long work;

    Tree(VoltageGraph graph, NarrowOrder order, IntConsumer nodes) {
      this.graph = graph;
      this.order = order;
      cover = new PathCover(graph);

      if (cover.start()) {
        search = new Backtracking(cover, new NarrowBranching(cover, order.links()), nodes);
      } else {
        search = null;
        nodes.accept(Backtracking.LEAF);
      }
    }

    Decision walk(Budget slice) {
      if (search == null) {
        return refuted(1);
      }
      Backtracking.Stop stop;
      while ((stop = search.advance(Long.MAX_VALUE, slice)) == Backtracking.Stop.CYCLE) {
        cycles++;
        Optional<int[]> tour = cover.liftingTour(slice);
        if (tour.isPresent()) {
          return new Decision.Lifts(tour.get());
        }
      }
      return stop == Backtracking.Stop.EXHAUSTED ? refuted(search.nodes()) : new Decision.NotYet();
    }

    private Decision refuted(long nodes) {
      String found =
          cycles == 0
              ? "the quotient has no Hamiltonian cycle"
              : "no Hamiltonian cycle of the quotient lifts, of " + cycles + " in all";
      String reason = found + " (search tree of size " + nodes + ")";
      return new Decision.Refuted(new Evidence("enumeration", reason, 1, this::write));
    }

    /** The tree is not stored, so it is walked again, and its nodes are written in preorder. */
    private void write(StepWriter out) throws IOException {
      IntList line = new IntList();
      IntConsumer nodes =
          node -> {
            if (line.size() == NODES_PER_LINE) {
              try {
                out.line("search", line.toArray());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              line.truncate(0);
            }
            line.add(node);
          };
      new Tree(graph, order, nodes).walk(Budget.unlimited());
      out.line("search", line.toArray());
    }
  }
}
