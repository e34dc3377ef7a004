package hamcomp.batch;

import hamcomp.batch.resume.Cursor;
import hamcomp.batch.resume.ResumableFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;

/** Where the records of a batch go. */
sealed interface Sink extends Closeable {
  /** Returns how far an earlier run got. */
  Cursor resumeAt();

  /** Makes the first change to the output, once the input is known to fit it. */
  void begin(String header) throws IOException;

  /** Writes records. */
  void write(Block block) throws IOException;

  /** Passes on what was written, or makes it safe. It is called at least once a beat. */
  void flush() throws IOException;

  /** Marks the output as complete. */
  void finish(Cursor end) throws IOException;

  /** Returns the tally of all that is written. */
  Tally tally();

  /** A stream, which cannot be resumed. It is closed at the end if it is {@code owned}. */
  record Plain(Writer out, boolean owned, @Override Tally tally) implements Sink {
    Plain(Writer out, boolean owned) {
      this(out, owned, new Tally());
    }

    @Override
    public Cursor resumeAt() {
      return Cursor.START;
    }

    @Override
    public void begin(String header) throws IOException {
      out.write(header);
    }

    @Override
    public void write(Block block) throws IOException {
      out.write(block.text());
      tally.add(block.tally());
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void finish(Cursor end) throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      if (owned) {
        out.close();
      }
    }
  }

  /** A file whose journal keeps the tally. */
  final class Journalled implements Sink {
    private final ResumableFile file;
    private Tally tally = new Tally();

    Journalled(ResumableFile file) {
      this.file = file;
    }

    @Override
    public Cursor resumeAt() {
      return file.cursor();
    }

    @Override
    public void begin(String header) throws IOException {
      tally = Tally.decode(file.tally().stream().toList());
      file.begin(header);
    }

    @Override
    public void write(Block block) throws IOException {
      Tally sum = new Tally();
      sum.add(tally);
      sum.add(block.tally());
      file.append(block.text(), block.end(), sum.encode());
      tally = sum;
    }

    @Override
    public void flush() throws IOException {
      file.checkpointIfDue();
    }

    @Override
    public void finish(Cursor end) throws IOException {
      file.finish(end, tally.encode());
    }

    @Override
    public Tally tally() {
      return tally;
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
