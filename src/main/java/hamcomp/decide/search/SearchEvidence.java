package hamcomp.decide.search;

import hamcomp.decide.Evidence;
import hamcomp.decide.StepWriter;
import hamcomp.graph.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** An exhaustive search. Its tree is not stored: {@code tree} runs it again, in preorder. */
public record SearchEvidence(long nodes, long cycles, Consumer<IntConsumer> tree)
    implements Evidence {
  @Override
  public String method() {
    return "enumeration";
  }

  @Override
  public String reason() {
    String found =
        cycles == 0
            ? "the quotient has no Hamiltonian cycle"
            : "no Hamiltonian cycle of the quotient lifts, of " + cycles + " in all";
    return found + " (search tree of size " + nodes + ")";
  }

  @Override
  public void write(StepWriter out) throws IOException {
    IntList line = new IntList();
    tree.accept(
        node -> {
          if (line.size() == 1000) {
            try {
              out.line("search", line.toArray());
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            line.truncate(0);
          }
          line.add(node);
        });
    out.line("search", line.toArray());
  }
}
