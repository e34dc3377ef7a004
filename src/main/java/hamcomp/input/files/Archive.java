package hamcomp.input.files;

import hamcomp.format.InputException;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The files in a zip or tar file, in the order of a directory. Nothing is written to disk. */
interface Archive extends Closeable {
  /** Returns the archive itself. */
  InputFile file();

  /** Returns the next member, or null after the last. */
  @Nullable InputFile next() throws IOException;

  /** Refuses a document that is a zip file only inside. */
  static void refuseDocument(String member) {
    if (member.equals("[Content_Types].xml") || member.equals("mimetype")) {
      throw InputException.noGraph(1, "this is a workbook or a document; save it as CSV");
    }
  }
}
