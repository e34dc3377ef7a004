package hamcomp.batch.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.format.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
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
  private final long startTime = System.nanoTime();
  private final StringBuilder keptCheckpoints = new StringBuilder();
  private @Nullable RandomAccessFile log;
  private final CRC32C checksum = new CRC32C();
  private String tally = "";
  private Cursor cursor = Cursor.START;
  private long bytes;
  private long nextCheckpoint = startTime;
  private boolean unrecorded;

  private ResumableFile(Path path, Journal journal) throws IOException {
    this.path = path;
    this.journal = journal;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Returns where the journal of an output file is. */
  public static Path journalOf(Path output) {
    return Journal.beside(output);
  }

  /**
   * Returns whether the path is a device or a pipe, which can be neither journalled nor replaced.
   */
  public static boolean isStream(Path output) {
    return Files.exists(output)
        && (!Files.isRegularFile(output)
            || output.startsWith("/dev/stderr")
            || output.startsWith("/dev/fd"));
  }

  /** Locks the file and, for a resume, checks it. An existing file is not changed yet. */
  public static ResumableFile open(Path path, RunIdentity run, boolean resume) throws IOException {
    ResumableFile output = new ResumableFile(path, Journal.of(run));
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
      throw refusal(
          path,
          old.certificates().equals("-")
              ? "no --certificates"
              : "--certificates " + old.certificates());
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
      while (bytes < checkpoint.bytes()) {
        int count = (int) Math.min(buffer.length, checkpoint.bytes() - bytes);
        file.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
        bytes += count;
      }
      if (checksum.getValue() != checkpoint.checksum()) {
        throw new InputException(
            path.toString(), "cannot resume: the file was changed after it was written");
      }
      cursor = checkpoint.cursor();
      tally = checkpoint.tally();
      keptCheckpoints.append(checkpoint.encode());
    }
  }

  /** Returns the error for a resume that differs from the first run in the way described. */
  public static InputException refusal(Path path, String difference) {
    return new InputException(
        path.toString(),
        "cannot resume: it was written with "
            + difference
            + "; choose another file, or drop --resume to start again");
  }

  /** Returns the input that the records cover. */
  public Cursor cursor() {
    return cursor;
  }

  /** Returns the tally of the records, if there are any. */
  public Optional<String> tally() {
    return tally.isEmpty() ? Optional.empty() : Optional.of(tally);
  }

  /** Cuts the file back to its last checkpoint, or starts it with the header. */
  public void begin(String header) throws IOException {
    RandomAccessFile opened = new RandomAccessFile(Journal.beside(path).toFile(), "rw");
    log = opened;
    try {
      file.setLength(bytes);
      file.seek(bytes);
      // On a resume these are the bytes that the journal has, so a crash here loses nothing.
      opened.write((journal.header() + keptCheckpoints).getBytes(UTF_8));
      opened.setLength(opened.getFilePointer());
      if (bytes == 0) {
        write(header.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Adds whole records, given the input that they lead to and the tally of all so far. */
  public void append(String records, Cursor end, String newTally) throws IOException {
    try {
      write(records.getBytes(UTF_8));
    } catch (IOException e) {
      throw failure(e);
    }
    cursor = end;
    tally = newTally;
    unrecorded = true;
  }

  /** Makes the records so far safe from a crash, unless that was done a moment ago. */
  public void checkpointIfDue() throws IOException {
    try {
      if (unrecorded && System.nanoTime() - nextCheckpoint >= 0) {
        checkpoint(false);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes whole records or nothing. */
  private void write(byte[] block) throws IOException {
    try {
      file.write(block);
    } catch (IOException e) {
      file.setLength(bytes);
      throw e;
    }
    checksum.update(block);
    bytes += block.length;
  }

  private void checkpoint(boolean complete) throws IOException {
    unrecorded = false;
    file.getFD().sync();
    String line = new Checkpoint(complete, cursor, bytes, checksum.getValue(), tally).encode();
    if (log != null && !keptCheckpoints.toString().endsWith(line)) {
      log.write(line.getBytes(UTF_8));
    }
    // A crash costs about a fiftieth of the time so far, and a run of weeks keeps a small journal.
    long now = System.nanoTime();
    nextCheckpoint =
        now + Math.max(SHORTEST_GAP_NANOS, Math.min((now - startTime) / 50, LONGEST_GAP_NANOS));
  }

  /** Marks the file as complete. */
  public void finish(Cursor end, String finalTally) throws IOException {
    cursor = end;
    tally = finalTally;
    try {
      checkpoint(true);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private IOException failure(IOException cause) {
    return new IOException(path + ": " + InputException.describe(cause), cause);
  }

  @Override
  public void close() throws IOException {
    try (file;
        RandomAccessFile opened = log) {
      if (opened != null && unrecorded) {
        checkpoint(false);
      }
    }
  }
}
