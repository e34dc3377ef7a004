package hamcomp.decide.sat;

import hamcomp.graph.IntList;
import hamcomp.limit.Budget;
import hamcomp.limit.Memory;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/** A trimmed proof, gathered from its end and written as text LRAT. */
final class Lrat {
  /** Hints are nodes: the clauses of the formula keep their numbers, and lemmas get new ones. */
  private record Line(int node, int[] literals, int[] hints, int[] lastUses) {}

  private final int originals;
  private final int nodes;
  private final Deque<Line> lines = new ArrayDeque<>();

  /** The nodes that the lines so far give as hints, and that earlier lines must prove. */
  final BitSet used = new BitSet();

  private final BitSet dropped = new BitSet();
  private long bytes;
  private long numbers;

  /** A RAT step depends on which clauses are left, so then those of the formula are deleted too. */
  private boolean usesRat;

  Lrat(int originals, int nodes) {
    this.originals = originals;
    this.nodes = nodes;
  }

  /**
   * Drops the clauses of the formula, from this number on, that the proof does not use. Returns
   * those that stay.
   */
  IntStream dropUnusedFrom(int first) {
    dropped.set(first, originals + 1);
    dropped.andNot(used);
    return used.stream().filter(node -> node >= first && node <= originals);
  }

  void noteRat() {
    usesRat = true;
  }

  void prepend(int node, int[] literals, int[] hints) {
    IntList firstMet = new IntList();
    for (int hint : hints) {
      if (hint > 0 && !used.get(hint)) {
        used.set(hint);
        firstMet.add(hint);
      }
    }
    int[] lastUses = firstMet.toArray();
    numbers += 6L + literals.length + hints.length + lastUses.length;
    bytes += 100 + 4L * (literals.length + hints.length + lastUses.length);
    Memory.require(2.0 * (double) bytes);
    lines.addFirst(new Line(node, literals, hints, lastUses));
  }

  long stepsToWrite() {
    return Budget.STEPS_TO_WRITE_A_NUMBER * numbers;
  }

  void writeTo(Writer out) throws IOException {
    int[] id = new int[nodes];
    int last = 0;
    for (int node = 1; node <= originals; node++) {
      id[node] = dropped.get(node) ? 0 : ++last;
    }
    if (usesRat) {
      IntStream unused = IntStream.rangeClosed(1, originals).filter(n -> !used.get(n));
      writeDeletion(out, last, unused.filter(node -> id[node] > 0).map(node -> id[node]).toArray());
    }
    for (Line line : lines) {
      id[line.node()] = ++last;
      StringBuilder text = new StringBuilder().append(last);
      for (int literal : line.literals()) {
        text.append(' ').append(literal);
      }
      text.append(" 0");
      for (int hint : line.hints()) {
        text.append(' ').append(hint > 0 ? id[hint] : -id[-hint]);
      }
      out.append(text).append(" 0\n");
      if (line.literals().length > 0) {
        IntStream done = Arrays.stream(line.lastUses()).filter(n -> usesRat || n > originals);
        writeDeletion(out, last, done.map(node -> id[node]).toArray());
      }
    }
  }

  private static void writeDeletion(Writer out, int last, int[] ids) throws IOException {
    if (ids.length > 0) {
      StringBuilder text = new StringBuilder().append(last).append(" d");
      for (int id : ids) {
        text.append(' ').append(id);
      }
      out.append(text).append(" 0\n");
    }
  }
}
