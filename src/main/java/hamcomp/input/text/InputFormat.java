package hamcomp.input.text;

/** The ways to write a graph. The page {@code docs/formats.md} describes each. */
public enum InputFormat {
  /** Detected from the content, file by file. */
  AUTO,
  /** nauty's graph6, one graph a line; sparse6 lines may be mixed in. */
  GRAPH6,
  /** nauty's sparse6; the same reader as {@link #GRAPH6}. */
  SPARSE6,
  /** LCF codes or census lines, one graph a line. */
  LCF,
  /** One edge a line, as text or CSV. */
  EDGES,
  /** The same reader as {@link #EDGES}. */
  CSV,
  /** One vertex a line, followed by its neighbours. */
  ADJACENCY,
  /** A row of neighbours for each vertex in turn, as METIS has it. */
  ROWS,
  /** The numbers of vertices and edges, and then the edges; any number of such graphs. */
  COUNTED,
  /** One edge a line, after a row number. */
  NUMBERED,
  /** Edge lists with blank lines or comments between the graphs. */
  BLOCKS,
  /** Adjacency matrices of 0 and 1. */
  MATRIX,
  /** What nauty's showg and listg print under {@code Graph 1, order 8.} */
  SHOWG,
  /** plantri's ascii code and planar_code. */
  PLANTRI,
  /** DIMACS {@code p edge}. */
  DIMACS,
  /** TSPLIB's Hamiltonian cycle problems. */
  TSPLIB,
  /** Lists and records as GAP prints them. */
  GAP,
  /** Dictionaries and lists as Sage and Python print them; the same reader as {@link #GAP}. */
  SAGE,
  /** Magma's {@code Graph<n | ...>}, and graphs as it prints them. */
  MAGMA,
  /** Mathematica's lists of edges. */
  MATHEMATICA,
  /** Node-link JSON; the same reader as {@link #GAP}. */
  JSON,
  /** The language of Graphviz. */
  DOT,
  /** The Graph Modelling Language. */
  GML,
  /** GraphML. */
  GRAPHML,
  /** Names of families, such as {@code petersen}, one a line; never detected. */
  NAME
}
