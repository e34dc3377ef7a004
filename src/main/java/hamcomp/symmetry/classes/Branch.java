package hamcomp.symmetry.classes;

import java.util.List;

/** A node of the class tree, as far as it has been explored; see docs/groups.md. */
public final class Branch {
  /** What became of a node. */
  public sealed interface Fate {}

  /** Nothing is known below it. */
  public record Unexplored() implements Fate {}

  /** A cycle has another length than the first. */
  public record WrongLength() implements Fate {}

  /** No semiregular element of this order can permute the orbit of the vertex as it must. */
  public record BadOrbit(int vertex) implements Fate {}

  /** This vertex and its image under this power are a pair of an earlier branch of the root. */
  public record Earlier(int vertex, int power) implements Fate {}

  /** The conjugator takes this power of the node's one automorphism to that of a class. */
  public record Leaf(int power, int[] conjugator) implements Fate {}

  /**
   * The node splits by the image of one vertex.
   *
   * @param start that vertex if it starts a cycle, else -1
   */
  public record Split(int start, List<Branch> children) implements Fate {}

  static final Fate UNEXPLORED = new Unexplored();
  static final Fate WRONG_LENGTH = new WrongLength();

  final int image;
  Fate fate = UNEXPLORED;

  /** The length of the first cycle if it is closed, and else the points that it has so far. */
  int length;

  boolean firstCycleClosed;

  /** Has the bit of every order that may have a class below. See {@link TreeWalk#bit}. */
  long orders = -1;

  Branch(int image) {
    this.image = image;
  }

  /** Returns the image that the parent's vertex has here. */
  public int image() {
    return image;
  }

  /** Returns what became of the node. */
  public Fate fate() {
    return fate;
  }

  /** Returns whether the first cycle has this length or can still get it. */
  public boolean allows(int order) {
    return firstCycleClosed ? order == length : order >= length;
  }
}
