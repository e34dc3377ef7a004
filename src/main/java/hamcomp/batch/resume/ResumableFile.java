package hamcomp.batch.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.format.InputException;
import hamcomp.input.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * An output file with its {@link Journal}. A checkpoint is appended only after the records that it
 * covers are on the disk, so whatever kills the run, the last whole checkpoint is true.
 */
public final class ResumableFile implements Closeable {
  /** Each checkpoint waits for the disk, and a crash loses the records since the last. */
  private static final long SHORTEST_GAP_NANOS = 200_000_000L;

  private static final long LONGEST_GAP_NANOS = 10_000_000_000L;

  private final Path path;
  private final Journal journal;
  private final RandomAccessFile file;
  private final CRC32C checksum = new CRC32C();
  private final StringBuilder keptCheckpoints = new StringBuilder();
  private final long startTime = System.nanoTime();
  private long nextCheckpoint = startTime;
  private @Nullable RandomAccessFile journalFile;

  /** The state of the file, and the last state that the journal knows. */
  private Checkpoint written = Checkpoint.START;

  private Checkpoint recorded = written;

  private ResumableFile(Path path, Journal journal) throws IOException {
    this.path = path;
    this.journal = journal;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Returns whether the path is a device or a pipe, which can have no journal. */
  public static boolean isStream(Path output) {
    return Files.exists(output)
        && (!Files.isRegularFile(output)
            || output.startsWith("/dev/stderr")
            || output.startsWith("/dev/fd"));
  }

  /** Returns whether the file is this output or its journal, from this run or an earlier one. */
  public static boolean owns(Path output, Path file) {
    Path journal = Journal.beside(output).toAbsolutePath().normalize();
    Path path = file.toAbsolutePath().normalize();
    return path.equals(journal) || (Journal.beside(path).equals(journal) && Files.exists(journal));
  }

  /** Locks the file and, for a resume, checks it. An existing file is not changed yet. */
  public static ResumableFile open(Path path, JobPlan plan, Shard shard, boolean resume)
      throws IOException {
    for (Input input : plan.inputs()) {
      if (input.reads(path) || input.reads(Journal.beside(path))) {
        throw new InputException(path.toString(), "the output would overwrite an input");
      }
    }
    ResumableFile output = new ResumableFile(path, Journal.of(plan, shard));
    try {
      if (output.isInUse()) {
        throw new InputException(path.toString(), "another run is writing this file");
      }
      if (resume && output.file.length() > 0) {
        output.recover(Journal.read(path));
      }
      return output;
    } catch (IOException | InputException e) {
      output.file.close();
      throw e;
    }
  }

  private boolean isInUse() {
    try {
      return file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  private void recover(Journal old) throws IOException {
    if (!old.settings().equals(journal.settings())) {
      throw refusal(path, "other options (" + old.settingsUnlike(journal) + ")");
    } else if (!old.certificates().equals(journal.certificates())) {
      String folder = old.certificates();
      throw refusal(path, folder.equals("-") ? "no --certificates" : "--certificates " + folder);
    } else if (!old.shard().equals(journal.shard())) {
      throw refusal(path, "--shard " + old.shard());
    } else if (!old.input().equals(journal.input())) {
      throw refusal(path, "other input");
    }
    byte[] buffer = new byte[1 << 16];
    for (Checkpoint checkpoint : old.checkpoints()) {
      if (checkpoint.bytes() > file.length()) {
        break;
      }
      for (long left = checkpoint.bytes() - written.bytes(); left > 0; left -= buffer.length) {
        int count = (int) Math.min(buffer.length, left);
        file.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      if (checksum.getValue() != checkpoint.checksum()) {
        throw new InputException(
            path.toString(), "cannot resume: the file was changed after it was written");
      }
      written = checkpoint;
      keptCheckpoints.append(checkpoint.encode());
    }
    recorded = written;
  }

  /** Returns the error for a resume that differs from the first run in the way described. */
  public static InputException refusal(Path path, String difference) {
    String advice = "; choose another file, or drop --resume to start again";
    return new InputException(
        path.toString(), "cannot resume: it was written with " + difference + advice);
  }

  /** Returns the input that the records cover. */
  public Cursor cursor() {
    return written.cursor();
  }

  /** Returns the tally of the records. */
  public String tally() {
    return written.tally();
  }

  /** Cuts the file back to its last checkpoint, or starts it with the header. */
  public void begin(String header) throws IOException {
    journalFile = new RandomAccessFile(Journal.beside(path).toFile(), "rw");
    try {
      file.setLength(written.bytes());
      file.seek(written.bytes());
      // On a resume these are the bytes that the journal has, so a crash here loses nothing.
      journalFile.write((journal.header() + keptCheckpoints).getBytes(UTF_8));
      journalFile.setLength(journalFile.getFilePointer());
    } catch (IOException e) {
      throw failure(e);
    }
    if (written.bytes() == 0 && !header.isEmpty()) {
      append(header, cursor(), tally());
      recorded = written;
    }
  }

  /** Adds all of the records or none, given the input that they lead to and the new tally. */
  public void append(String records, Cursor end, String tally) throws IOException {
    byte[] bytes = records.getBytes(UTF_8);
    try {
      file.write(bytes);
    } catch (IOException e) {
      file.setLength(written.bytes());
      throw failure(e);
    }
    checksum.update(bytes);
    written =
        new Checkpoint(false, end, written.bytes() + bytes.length, checksum.getValue(), tally);
  }

  /** Makes the records so far safe from a crash, unless that was done a moment ago. */
  public void checkpointIfDue() throws IOException {
    if (System.nanoTime() - nextCheckpoint >= 0) {
      checkpoint();
    }
  }

  /** Marks the file as complete, given the end of the input. */
  public void finish(Cursor end) throws IOException {
    written = new Checkpoint(true, end, written.bytes(), written.checksum(), tally());
    checkpoint();
  }

  private void checkpoint() throws IOException {
    String line = written.encode();
    if (journalFile == null || line.equals(recorded.encode())) {
      return;
    }
    recorded = written;
    try {
      file.getFD().sync();
      journalFile.write(line.getBytes(UTF_8));
    } catch (IOException e) {
      throw failure(e);
    }
    // A crash costs about a fiftieth of the time so far, and a run of weeks keeps a small journal.
    long now = System.nanoTime();
    nextCheckpoint =
        now + Math.max(SHORTEST_GAP_NANOS, Math.min((now - startTime) / 50, LONGEST_GAP_NANOS));
  }

  private IOException failure(IOException cause) {
    return new IOException(path + ": " + InputException.describe(cause), cause);
  }

  @Override
  public void close() throws IOException {
    try {
      checkpoint();
    } finally {
      IOUtils.close(journalFile, file);
    }
  }
}
