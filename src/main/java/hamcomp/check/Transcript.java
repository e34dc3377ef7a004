package hamcomp.check;

import java.io.PrintWriter;
import java.nio.file.Path;

/** Prints and counts the verdicts of one run, for both command lines. This class is not API. */
public final class Transcript {
  private final PrintWriter out;
  private final PrintWriter err;
  private int exact;
  private int bounds;
  private int refused;
  private int notChecked;
  private boolean badPath;
  private boolean bug;

  public Transcript(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Prints the line of one certificate. */
  public void add(Path file, Verdict verdict) {
    print(out, file + ": " + verdict);
    bug |= verdict.kind() == Verdict.Kind.BUG;
    switch (verdict.kind()) {
      case EXACT -> exact++;
      case BOUNDS -> bounds++;
      case REFUSED -> refused++;
      case UNFINISHED, OUT_OF_MEMORY, BUG -> notChecked++;
    }
  }

  /** Reports an argument that gives no certificate. */
  public void badPath(String path, Exception cause) {
    print(err, path + ": " + cause.getMessage());
    badPath = true;
  }

  /** Prints the counts, and returns the exit status. Valid bounds count as valid. */
  public int finish() {
    int verified = exact + bounds;
    boolean written = !out.checkError();
    if (written && verified + refused + notChecked > 0) {
      String unfinished = notChecked > 0 ? ", " + notChecked + " not checked" : "";
      print(
          err, verified + " verified (" + exact + " exact), " + refused + " refused" + unfinished);
    }
    if (bug || refused > 0) {
      return bug ? 70 : 1;
    }
    return badPath || !written ? 2 : notChecked > 0 ? 3 : 0;
  }

  /** A file name must not be able to forge a line of the report. */
  private static void print(PrintWriter writer, String line) {
    writer.println(line.replaceAll("\\p{Cc}", "?"));
    writer.flush();
  }
}
