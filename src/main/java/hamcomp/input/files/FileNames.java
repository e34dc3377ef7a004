package hamcomp.input.files;

import java.io.File;
import java.util.Locale;

/**
 * What the name of a file in a directory says. It never chooses a format: it only settles whether
 * the file may be skipped.
 */
public final class FileNames {
  private static final String GRAPHS =
      ".*\\.([gs]6|graph6|sparse6|lcf|col|clq|dimacs|hcp|dot|gv|gml|graphml|edges|edgelist|adjlist|pc|plc|scd|mc)";
  private static final String DOCUMENTS =
      "(readme|licen[sc]e|copying|notice|authors|citation|changes|changelog|manifest)(\\..*)?";

  /** Formulas, proof logs and certificates are rows of numbers, and some would pass for graphs. */
  private static final String PROOFS = ".*\\.(i?cnf|[ldf]rat|d?rup|proof|cert)";

  private FileNames() {}

  /** Returns whether the file is damaged if it holds no graph. */
  public static boolean promisesGraphs(String path) {
    return lastPart(path).matches(GRAPHS);
  }

  /** Returns whether the file is a document or a proof, so that no graph in it is a member. */
  static boolean isDocument(String path) {
    return lastPart(path).matches(DOCUMENTS + "|" + PROOFS) && !promisesGraphs(path);
  }

  private static String lastPart(String path) {
    int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar));
    return Decoder.withoutSuffix(path.substring(slash + 1).toLowerCase(Locale.ROOT));
  }
}
