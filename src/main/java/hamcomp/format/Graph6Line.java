package hamcomp.format;

import static hamcomp.format.Graph6.BIAS;

import hamcomp.graph.Graph;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A graph6 or sparse6 line. Its order is read at once, and its edges only on demand. */
public final class Graph6Line {
  private final byte[] bytes;
  private final boolean sparse;
  private final int order;
  private final int body;

  public Graph6Line(byte[] bytes) {
    this.bytes = bytes;
    int at = headerLength(bytes);
    if (at < bytes.length && bytes[at] == '&') {
      throw new InputException("this is digraph6; graphs must be undirected");
    }
    if (at < bytes.length && bytes[at] == ';') {
      throw new InputException("incremental sparse6 needs a sound graph before it");
    }
    sparse = at < bytes.length && bytes[at] == ':';
    at += sparse ? 1 : 0;
    int digits = 1;
    for (int escapes = 1; escapes <= 2 && at < bytes.length && bytes[at] == '~'; escapes++) {
      digits = 3 * escapes;
      at++;
    }
    if (at + digits > bytes.length) {
      throw new InputException(name() + " ends before its number of vertices");
    }
    long n = 0;
    for (int i = 0; i < digits; i++) {
      n = (n << 6) | sextet(at++);
    }
    if (n > Graph.MAX_ORDER) {
      throw new InputException(
          "the number of vertices '" + n + "' is over the limit of " + Graph.MAX_ORDER);
    }
    order = (int) n;
    body = at;
  }

  /** Returns the length of the optional header. */
  public static int headerLength(byte[] bytes) {
    if (bytes.length == 0 || bytes[0] != '>') {
      return 0;
    }
    String head = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.US_ASCII);
    return head.matches("(?s)>>(graph|sparse|digraph)6<<.*") ? head.indexOf("<<") + 2 : 0;
  }

  public int order() {
    return order;
  }

  /** Returns whether the line has the characters of graph6 or sparse6, and a length that fits. */
  public static boolean isComplete(byte[] bytes) {
    try {
      Graph6Line line = new Graph6Line(bytes);
      return line.end() - line.body == line.graph6Length() || line.sparse;
    } catch (InputException neither) {
      return false;
    }
  }

  private long graph6Length() {
    return ((long) order * (order - 1) / 2 + 5) / 6;
  }

  public Graph toGraph() {
    if (!sparse) {
      return Graph.of(order, denseEnds());
    }
    BoundedInts edges = sparseEdges();
    Graph graph = edges.toGraph(order);
    if (2 * graph.size() != edges.size()) {
      throw new InputException("sparse6 has parallel edges; graphs must be simple");
    }
    return graph;
  }

  /** Returns the graph of an incremental sparse6 line, which lists the edges that change. */
  public static Graph increment(Graph previous, byte[] line) {
    int n = previous.order();
    byte[] prefix = Graph6.toSparse6(Graph.of(n)).getBytes(StandardCharsets.US_ASCII);
    byte[] whole = Arrays.copyOf(prefix, prefix.length + line.length - 1);
    System.arraycopy(line, 1, whole, prefix.length, line.length - 1);
    Graph changes = new Graph6Line(whole).toGraph();
    BoundedInts edges = new BoundedInts(2 * previous.size());
    addMissing(previous, changes, edges);
    addMissing(changes, previous, edges);
    return edges.toGraph(n);
  }

  private static void addMissing(Graph from, Graph other, BoundedInts edges) {
    int[] ends = from.edges();
    for (int i = 0; i < ends.length; i += 2) {
      if (!other.adjacent(ends[i], ends[i + 1])) {
        edges.add(ends[i], ends[i + 1]);
      }
    }
  }

  private String name() {
    return sparse ? "sparse6" : "graph6";
  }

  private int sextet(int at) {
    int value = bytes[at] - BIAS;
    if (value < 0 || value > 63) {
      throw foreign(at);
    }
    return value;
  }

  private InputException foreign(int at) {
    String what = bytes[at] < 0 ? "outside ASCII" : "'" + (char) bytes[at] + "'";
    return new InputException(
        "character " + (at + 1) + " is " + what + ", which " + name() + " does not use");
  }

  /** Returns where the data ends, having checked that only a comment follows. */
  private int end() {
    int end = Sparse6Words.skipSextets(bytes, body, bytes.length);
    while (end < bytes.length && bytes[end] >= BIAS && bytes[end] < 127) {
      end++;
    }
    int next = end;
    while (next < bytes.length && (bytes[next] == ' ' || bytes[next] == '\t')) {
      next++;
    }
    if (end < bytes.length && (next == end || !isComment(next))) {
      throw foreign(end);
    }
    return end;
  }

  private boolean isComment(int at) {
    return (at < bytes.length && (bytes[at] == '#' || bytes[at] == '%'))
        || (at + 1 < bytes.length && bytes[at] == '/' && bytes[at + 1] == '/');
  }

  private int[] denseEnds() {
    int end = end();
    if (end - body != graph6Length()) {
      throw new InputException(
          "graph6 is too %s: %d vertices take %d characters, and the line has %d"
              .formatted(
                  end - body < graph6Length() ? "short" : "long",
                  order,
                  body + graph6Length(),
                  end));
    }
    long size = 0;
    for (int at = body; at < end; at++) {
      size += Integer.bitCount(bytes[at] - BIAS);
    }
    if (size > Graph.MAX_SIZE) {
      throw InputException.tooManyEdges();
    }
    int[] ends = new int[2 * (int) size];
    readTriangle(ends);
    if (size > 0 && ends[ends.length - 1] >= order) {
      throw new InputException("graph6 has an edge in its padding");
    }
    return ends;
  }

  /** Fills the array, which has room for exactly the bits that are set, column by column. */
  private void readTriangle(int[] ends) {
    int u = 0;
    int v = 1;
    for (int at = body, length = 0; length < ends.length; at++) {
      int sextet = bytes[at] - BIAS;
      if (sextet == 0 && u + 6 < v) {
        u += 6;
        continue;
      }
      for (int bit = 5; bit >= 0 && length < ends.length; bit--) {
        // A branch on the bit would be mispredicted half the time, so a non-edge is overwritten.
        ends[length] = u;
        ends[length + 1] = v;
        length += 2 * ((sextet >> bit) & 1);
        if (++u == v) {
          u = 0;
          v++;
        }
      }
    }
  }

  private BoundedInts sparseEdges() {
    int end = end();
    int width = Graph6.width(order);
    BoundedInts edges =
        new BoundedInts((int) Math.min(12L * (end - body) / (width + 1), 3L * order));
    ByteBuffer words = ByteBuffer.wrap(bytes);
    long bits = 0;
    int count = 0;
    int at = body;
    int v = 0;
    while (true) {
      if (count <= width && at + Long.BYTES <= end) {
        bits = (bits << 36) | Sparse6Words.sixSextets(words, at);
        at += 6;
        count += 36;
      }
      while (count <= width && at < end) {
        bits = (bits << 6) | (bytes[at++] - BIAS);
        count += 6;
      }
      if (count <= width) {
        break;
      }
      int pair = (int) (bits >> (count - width - 1));
      int x = pair & ((1 << width) - 1);
      v += (pair >> width) & 1;
      if (v >= order || x >= order) {
        break;
      }
      count -= width + 1;
      if (x < v) {
        edges.add(x, v);
      } else if (x > v) {
        v = x;
      } else {
        throw InputException.loop(Integer.toString(v));
      }
    }
    // The format has no length, so padding that is not all ones is the only sign of a cut line.
    long padding = (1L << Math.max(count - 1, 0)) - 1;
    boolean padded = (bits & padding) == padding;
    for (; at < end; at++) {
      padded &= bytes[at] == '~';
    }
    if (!padded) {
      throw new InputException("sparse6 is cut or damaged: it does not end in padding");
    }
    return edges;
  }
}
