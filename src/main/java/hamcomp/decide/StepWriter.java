package hamcomp.decide;

import java.io.IOException;
import java.io.Writer;

/** Where evidence writes its lines of a certificate. */
public interface StepWriter {
  /** The contents of a file, produced on demand. */
  interface Contents {
    /** Writes the contents. */
    void writeTo(Writer out) throws IOException;
  }

  /** Writes one line: the words, and then the numbers. */
  void line(String start, int... numbers) throws IOException;

  /** Stores a formula and its proof beside the certificate, and returns the two names. */
  String proofFiles(Contents cnf, Contents lrat) throws IOException;
}
