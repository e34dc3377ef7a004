package hamcomp.input;

import hamcomp.input.text.InputFormat;
import java.util.List;

/** The 4-cycle 1 2 3 4 with the chord 1 3, written in every format. */
final class Samples {
  static final String FROM_ONE = "1-2 1-3 1-4 2-3 3-4";
  static final String FROM_ZERO = "0-1 0-2 0-3 1-2 2-3";
  private static final String LETTERS = "a-b a-c a-d b-c c-d";

  record Sample(InputFormat format, String edges, String text) {}

  static final List<Sample> ALL =
      List.of(
          new Sample(InputFormat.GRAPH6, FROM_ZERO, "C|\n"),
          new Sample(InputFormat.GRAPH6, FROM_ZERO, ">>graph6<<C|\n"),
          new Sample(InputFormat.SPARSE6, FROM_ZERO, ":CcKV\n"),
          new Sample(InputFormat.SPARSE6, FROM_ZERO, ">>sparse6<<:CcKV\n"),
          new Sample(InputFormat.LCF, "0-1 0-2 0-3 1-2 1-3 2-3", "[2]^4\n"),
          new Sample(InputFormat.LCF, "0-1 0-2 0-3 1-2 1-3 2-3", "! 4 1: [2,\n  2]^2\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "1 2\n2 3\n3 4\n4 1\n1 3\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "1 2\n2 1\n2 3\n3 2\n3 4\n4 1\n1 3 # chord\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "4 5\n1 2\n2 3\n3 4\n4 1\n1 3\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "4\n1\t2\n2\t3\n3\t4\n4\t1\n1\t3\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "1-2\n2-3\n3-4\n4-1\n1-3\n"),
          new Sample(InputFormat.EDGES, FROM_ONE, "(1, 2)\n(2, 3)\n(3, 4)\n(4, 1)\n(1, 3)\n"),
          new Sample(
              InputFormat.EDGES, FROM_ZERO, "0 1 {}\n1 2 {'w': 1}\n2 3 {}\n3 0 {}\n0 2 {}\n"),
          new Sample(InputFormat.EDGES, LETTERS, "a b\nb c\nc d\nd a\na c\n"),
          new Sample(InputFormat.EDGES, LETTERS, "a -- b\nb -- c\nc -- d\nd -- a\na -- c\n"),
          new Sample(InputFormat.CSV, LETTERS, "source,target\na,b\nb,c\nc,d\nd,a\na,c\n"),
          new Sample(InputFormat.CSV, LETTERS, "u;v\na;b\nb;c\n;\nc;d\nd;a\na;c\n"),
          new Sample(
              InputFormat.CSV, LETTERS, ",source,target\n0,a,b\n1,b,c\n2,c,d\n3,d,a\n4,a,c\n"),
          new Sample(
              InputFormat.CSV, FROM_ONE, "left,right\n1, 2\n2, 3\n3, 4\n4, 1\n\"1\",\"3\"\n"),
          new Sample(
              InputFormat.CSV,
              FROM_ONE,
              "Id,From,To,Weight\n1,1,2,7\n2,2,3,7\n3,3,4,7\n4,4,1,\n5,1,3,7\n"),
          new Sample(InputFormat.CSV, FROM_ONE, "1,,2.0\n2,,3.0\n3,,4.0\n4,,1.0\n1,,3.000e+00\n"),
          new Sample(InputFormat.ADJACENCY, FROM_ONE, "1: 2 3 4\n2: 1 3\n3: 1 2 4\n4: 1 3\n"),
          new Sample(InputFormat.ADJACENCY, LETTERS, "a: b, c, d\nb: c\nc: d\nd:\n"),
          new Sample(
              InputFormat.DIMACS,
              FROM_ONE,
              "c a b\np edge 4 5\ne 1 2\ne 2 3\ne 3 4\ne 4 1\ne 1 3\n"),
          new Sample(
              InputFormat.DIMACS,
              FROM_ONE,
              "p col 4 5\ne 1 2\ne 2 1\ne 2 3\ne 3 4\ne 4 1\ne 1 3\n"),
          new Sample(
              InputFormat.TSPLIB,
              FROM_ONE,
              "NAME : kite\n"
                  + "TYPE : HCP\n"
                  + "DIMENSION : 4\n"
                  + "EDGE_DATA_FORMAT : EDGE_LIST\n"
                  + "EDGE_DATA_SECTION\n"
                  + " 1 2\n"
                  + " 2 3\n"
                  + " 3 4\n"
                  + " 4 1\n"
                  + " 1 3\n"
                  + "-1\n"
                  + "EOF\n"),
          new Sample(
              InputFormat.TSPLIB,
              FROM_ONE,
              "TYPE: HCP\n"
                  + "DIMENSION: 4\n"
                  + "EDGE_DATA_FORMAT: ADJ_LIST\n"
                  + "EDGE_DATA_SECTION\n"
                  + "1 2 3 4 -1\n"
                  + "3 2 4 -1\n"
                  + "-1\n"),
          new Sample(
              InputFormat.GAP, FROM_ONE, "[ [ 2 .. 4 ], [ 1, 3 ], [ 1, 2, 4 ], \n  [ 1, 3 ] ]\n"),
          new Sample(InputFormat.GAP, FROM_ONE, "edges := [[1,2],[2,3],[3,4],[4,1],[1,3]];\n"),
          new Sample(
              InputFormat.GAP,
              FROM_ONE,
              "Digraph([ [ 2, 3, 4 ], [ 1, 3 ], [ 1, 2, 4 ], [ 1, 3 ] ])\n"),
          new Sample(
              InputFormat.GAP,
              FROM_ONE,
              """
              rec(
                adjacencies := [ [ 2, 3, 4 ], [ 1, 3 ] ],
                group := Group( [ (1,3)(2,4) ] ), isGraph := true, order := 4,
                representatives := [ 1, 2 ], schreierVector := [ -1, -2, 1, 1 ] )
              """),
          new Sample(InputFormat.SAGE, FROM_ZERO, "{0: [1, 2, 3], 1: [2], 2: [3]}\n"),
          new Sample(InputFormat.SAGE, FROM_ZERO, "[[1, 2, 3], [0, 2], [0, 1, 3], [0, 2]]\n"),
          new Sample(InputFormat.SAGE, FROM_ZERO, "[[0,1,1,1],[1,0,1,0],[1,1,0,1],[1,0,1,0]]\n"),
          new Sample(
              InputFormat.SAGE,
              FROM_ZERO,
              "[(0, 1, None), (0, 2, None), (0, 3, None), (1, 2, None), (2, 3, None)]\n"),
          new Sample(
              InputFormat.SAGE,
              LETTERS,
              "G = Graph({'a': {'b': {}, 'c': {}, 'd': {}},\n 'c': ['b', \"d\"]})\n"),
          new Sample(
              InputFormat.MAGMA,
              FROM_ONE,
              "G := Graph<4 | {1,2}, {2,3}, {3,4},\n {4,1}, {1,3}>;\n"),
          new Sample(
              InputFormat.MAGMA,
              FROM_ONE,
              "/* x */ Graph< 4 | { {1,2}, {2,3}, {3,4}, {4,1}, {1,3} } : SparseRep := true >\n"),
          new Sample(
              InputFormat.MAGMA, FROM_ONE, "Graph<4 | [ {2,3,4}, {1,3}, {1,2,4}, {1,3} ]>\n"),
          new Sample(InputFormat.MAGMA, FROM_ONE, "Graph<{@ 1..4 @} | <1, {2,3,4}>, <3, {2,4}>>\n"),
          new Sample(
              InputFormat.MAGMA,
              LETTERS,
              "Graph<{\"a\",\"b\",\"c\",\"d\"} | <\"a\",{\"b\",\"c\",\"d\"}>,"
                  + " <\"c\",{\"b\",\"d\"}>>\n"));

  private Samples() {}
}
