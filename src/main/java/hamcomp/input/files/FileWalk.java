package hamcomp.input.files;

import hamcomp.format.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the files of an input in turn, and steps into those that are archives. */
public final class FileWalk implements Closeable {
  /** A tar file in a zip file is common; an archive that holds itself would never end. */
  private static final int MAX_DEPTH = 4;

  private final Iterator<InputFile> files;
  private final Consumer<String> notices;
  private final Deque<Archive> archives = new ArrayDeque<>();
  private @Nullable InputFile current;
  private @Nullable InputStream open;

  public FileWalk(List<InputFile> files, Consumer<String> notices) {
    this.files = files.iterator();
    this.notices = notices;
  }

  /** Returns the file that {@link #next} last opened or failed to open. */
  public @Nullable InputFile current() {
    return current;
  }

  /**
   * Returns the content of the next file, unpacked and in UTF-8, or null after the last.
   *
   * @throws InputException if that file cannot be read; the walk may go on
   */
  public @Nullable InputStream next() {
    try {
      for (InputFile file = advance(); file != null; file = advance()) {
        if (file.isListed() && FileNames.isDocument(file.name())) {
          throw InputException.noGraph(1, "this is a document");
        }
        open = file.open();
        Decoder content = Decoder.unpack(open);
        open = content.bytes();
        if (!content.isArchive()) {
          return content.text();
        }
        if (archives.size() == MAX_DEPTH) {
          throw new IOException("archives are nested more than " + MAX_DEPTH + " deep");
        }
        Archive zip = content.isZip() ? ZipArchive.open(file) : null;
        archives.push(zip != null ? zip : new StreamedArchive(file, content, notices));
        // A streamed archive goes on reading the content, and closes it itself.
        open = zip != null ? open : null;
      }
      return null;
    } catch (IOException e) {
      throw InputException.fatal(1, Decoder.describe(e));
    }
  }

  private @Nullable InputFile advance() throws IOException {
    closeFile();
    while (!archives.isEmpty()) {
      InputFile member = null;
      current = archives.element().file();
      try {
        member = archives.element().next();
      } finally {
        if (member == null) {
          archives.pop().close();
        }
      }
      if (member != null) {
        current = member;
        return member;
      }
    }
    current = files.hasNext() ? files.next() : null;
    return current;
  }

  private void closeFile() throws IOException {
    InputStream last = open;
    open = null;
    if (last != null) {
      last.close();
    }
  }

  @Override
  public void close() throws IOException {
    closeFile();
    while (!archives.isEmpty()) {
      archives.pop().close();
    }
  }
}
