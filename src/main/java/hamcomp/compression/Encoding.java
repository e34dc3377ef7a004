package hamcomp.compression;

/** The SAT encoding of a class; the folder {@code encodings} specifies each. */
public enum Encoding {
  /** Chosen from the size of the quotient. */
  AUTO,
  /** One variable for each step, vertex and partial sum. */
  LAYERED,
  /** Vertex elimination, with one sum label for each vertex. */
  COMPACT,
  /** Two edges at each vertex, and a clause for each cut that the search violates. */
  CUTS
}
