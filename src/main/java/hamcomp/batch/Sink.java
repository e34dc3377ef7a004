package hamcomp.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Where the records of a batch go. */
public interface Sink extends Closeable {
  /** Returns how far an earlier run got. */
  Cursor resumeAt();

  /** Makes the first change to the output, once the input is known to fit it. */
  void begin() throws IOException;

  /** Writes records. It is also called with none, every beat. */
  void write(List<Workers.Done> records) throws IOException;

  /** Marks the output as complete. */
  void finish(Cursor end) throws IOException;

  Tally tally();

  /** A stream, which cannot be resumed. */
  final class Plain implements Sink {
    private final Writer out;
    private final String header;
    private final boolean owned;
    private final Tally tally = new Tally();

    Plain(Writer out, String header, boolean owned) {
      this.out = out;
      this.header = header;
      this.owned = owned;
    }

    @Override
    public Cursor resumeAt() {
      return Cursor.START;
    }

    @Override
    public void begin() throws IOException {
      out.write(header);
    }

    @Override
    public void write(List<Workers.Done> records) throws IOException {
      for (Workers.Done done : records) {
        out.write(done.outcome().text());
        tally.add(done.outcome());
      }
      out.flush();
    }

    @Override
    public void finish(Cursor end) throws IOException {
      out.flush();
    }

    @Override
    public Tally tally() {
      return tally;
    }

    @Override
    public void close() throws IOException {
      if (owned) {
        out.close();
      }
    }
  }
}
