package hamcomp.input.files;

import java.io.File;
import java.util.Locale;
import java.util.Set;

/**
 * What the name of a file in a directory says. It never chooses a format: it only settles whether
 * the file may be skipped.
 */
public final class FileNames {
  private static final Set<String> GRAPH_EXTENSIONS =
      Set.of(
          "g6",
          "s6",
          "graph6",
          "sparse6",
          "lcf",
          "col",
          "clq",
          "dimacs",
          "hcp",
          "dot",
          "gv",
          "gml",
          "graphml",
          "edges",
          "edgelist",
          "adjlist",
          "pc",
          "plc",
          "scd",
          "mc");
  private static final Set<String> DOCUMENTS =
      Set.of(
          "readme",
          "license",
          "licence",
          "copying",
          "notice",
          "authors",
          "citation",
          "changes",
          "changelog",
          "manifest");

  /** Formulas, proof logs and certificates are rows of numbers, and some would pass for graphs. */
  private static final Set<String> PROOFS =
      Set.of("cnf", "icnf", "lrat", "drat", "drup", "rup", "frat", "proof", "cert");

  private FileNames() {}

  /** Returns whether the file is damaged if it holds no graph. */
  public static boolean promisesGraphs(String path) {
    String name = lastPart(path);
    int dot = name.lastIndexOf('.');
    return dot >= 0 && GRAPH_EXTENSIONS.contains(name.substring(dot + 1));
  }

  /** Returns whether the file is a document or a proof, so that no graph in it is a member. */
  public static boolean isDocument(String path) {
    String name = lastPart(path);
    int dot = name.indexOf('.');
    return (DOCUMENTS.contains(dot < 0 ? name : name.substring(0, dot)) && !promisesGraphs(path))
        || (dot >= 0 && PROOFS.contains(name.substring(name.lastIndexOf('.') + 1)));
  }

  private static String lastPart(String path) {
    int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar));
    return Decoder.withoutSuffix(path.substring(slash + 1).toLowerCase(Locale.ROOT));
  }
}
