package hamcomp.decide.sat;

import java.util.Arrays;

/**
 * Links, in increasing order, without which the graph is disconnected once the vertex is gone too.
 * A tour without one vertex is a path through all the others, so every tour uses one of the links.
 */
// The vertex only shows why the links are a cut, so cuts with the same links are equal.
record Cut(int vertex, int[] links) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Cut cut && Arrays.equals(links, cut.links);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(links);
  }
}
