package hamcomp.format;

import hamcomp.graph.Graph;
import java.nio.charset.StandardCharsets;

/** The graph6 and sparse6 formats of nauty (Brendan McKay, {@code formats.txt}). */
public final class Graph6 {
  /** Each character holds six bits and this offset. */
  static final int BIAS = 63;

  private static final int MAX_GRAPH6_ORDER = 80_000;

  private Graph6() {}

  /**
   * Reads one graph6 or sparse6 line, with or without its header.
   *
   * @throws IllegalArgumentException if the line is malformed or its graph is not simple
   */
  public static Graph parse(String line) {
    return new Graph6Line(line.strip().getBytes(StandardCharsets.UTF_8)).toGraph();
  }

  /**
   * Returns the graph6 line, without a line end. It has about n * n / 12 characters.
   *
   * @throws IllegalArgumentException for more than 80,000 vertices
   */
  public static String toGraph6(Graph graph) {
    int n = graph.order();
    if (n > MAX_GRAPH6_ORDER) {
      throw new IllegalArgumentException("the graph is too large for graph6; use sparse6");
    }
    Bits bits = new Bits("", n);
    for (int v = 1; v < n; v++) {
      for (int u = 0; u < v; u++) {
        bits.add(graph.adjacent(u, v) ? 1 : 0, 1);
      }
    }
    bits.add(0, bits.missing());
    return bits.text.toString();
  }

  /** Returns the sparse6 line as nauty writes it, without a line end. */
  public static String toSparse6(Graph graph) {
    int n = graph.order();
    int width = width(n);
    Bits bits = new Bits(":", n);
    int current = 0;
    for (int v = 0; v < n; v++) {
      for (int i = 0; i < graph.degree(v) && graph.neighbour(v, i) < v; i++) {
        bits.add(v == current ? 0 : 1, 1);
        if (v > current + 1) {
          bits.add(v, width);
          bits.add(0, 1);
        }
        bits.add(graph.neighbour(v, i), width);
        current = v;
      }
    }
    // Here padding with ones alone would read as a loop at the last vertex.
    if (n == 1 << width && current == n - 2 && bits.missing() > width) {
      bits.add(0, 1);
    }
    bits.add(-1, bits.missing());
    return bits.text.toString();
  }

  /** Returns the number of bits in which sparse6 writes a vertex. */
  static int width(int order) {
    return order <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
  }

  private static final class Bits {
    private final StringBuilder text;
    private int pending;
    private int count;

    Bits(String prefix, int order) {
      text = new StringBuilder(prefix);
      if (order < BIAS) {
        add(order, 6);
      } else if (order < BIAS << 12) {
        text.append('~');
        add(order, 18);
      } else {
        text.append("~~");
        add(order, 36);
      }
    }

    void add(long value, int width) {
      for (int bit = width - 1; bit >= 0; bit--) {
        pending = (pending << 1) | (int) ((value >> bit) & 1);
        if (++count == 6) {
          text.append((char) (BIAS + pending));
          pending = 0;
          count = 0;
        }
      }
    }

    int missing() {
      return (6 - count) % 6;
    }
  }
}
