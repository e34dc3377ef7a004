package hamcomp.symmetry.group;

import hamcomp.graph.IntList;
import java.util.Arrays;

/**
 * Colours a cubic graph as it is seen from one vertex, the root. A layer is the set of vertices at
 * one distance from the root. A sweep goes through the layers inwards and then outwards, and
 * replaces each colour by a hash of it and of those of the neighbours.
 *
 * <p>No colour depends on the names of vertices. So an automorphism takes the colours from one root
 * to those from its image, after equally many sweeps.
 */
final class Layers {
  /** The vertices that the root reaches, by distance. */
  final int[] order;

  final int[] colour;

  /** The neighbours of v are at 3v, 3v + 1 and 3v + 2. */
  private final int[] targets;

  /** Where each layer starts in the order, and where the last one ends. */
  private final IntList starts = new IntList();

  private final int[] next;

  Layers(int[] targets) {
    int n = targets.length / 3;
    this.targets = targets;
    order = new int[n + 1];
    colour = new int[n];
    next = new int[n];
  }

  /** Colours the vertices by their distance, and returns whether the root reaches them all. */
  boolean start(int root) {
    Arrays.fill(colour, -1);
    starts.truncate(0);
    starts.add(0);
    order[0] = root;
    colour[root] = 0;
    int from = 0;
    for (int to = 1; from < to; ) {
      starts.add(to);
      int end = addLayer(from, to, starts.size() - 1);
      from = to;
      to = end;
    }
    return from == colour.length;
  }

  private int addLayer(int from, int to, int distance) {
    int end = to;
    for (int i = from; i < to; i++) {
      int e = 3 * order[i];
      // The sign bit says whether a vertex is new, with no branch to mispredict.
      int a = targets[e];
      int b = targets[e + 1];
      int c = targets[e + 2];
      int atA = colour[a];
      int atB = colour[b];
      int atC = colour[c];
      colour[a] = atA + ((atA >> 31) & (distance + 1));
      colour[b] = atB + ((atB >> 31) & (distance + 1));
      colour[c] = atC + ((atC >> 31) & (distance + 1));
      order[end] = a;
      end += atA >>> 31;
      order[end] = b;
      end += atB >>> 31;
      order[end] = c;
      end += atC >>> 31;
    }
    return end;
  }

  /** Returns the largest distance from the root. */
  int depth() {
    return starts.size() - 2;
  }

  void sweep() {
    int last = starts.size() - 2;
    for (int step = -last; step <= last; step++) {
      recolour(starts.get(Math.abs(step)), starts.get(Math.abs(step) + 1));
    }
  }

  /** All new colours of a layer are found before any is stored, so their order has no effect. */
  private void recolour(int from, int to) {
    for (int i = from; i < to; i++) {
      int v = order[i];
      int sum = colour[targets[3 * v]] + colour[targets[3 * v + 1]] + colour[targets[3 * v + 2]];
      int hash = (sum + 5 * colour[v] + 1) * 0x9E3779B9;
      next[i] = ((hash ^ (hash >>> 15)) * 0x85EBCA6B) >>> 1;
    }
    for (int i = from; i < to; i++) {
      colour[order[i]] = next[i];
    }
  }
}
