package hamcomp.batch.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.batch.Cursor;
import hamcomp.batch.Plan;
import hamcomp.batch.RunSettings;
import hamcomp.batch.Sink;
import hamcomp.batch.Tally;
import hamcomp.batch.Workers;
import hamcomp.input.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An output file with its {@link Journal}. A checkpoint is appended only after the records that it
 * covers are on the disk, so whatever kills the run, the last whole checkpoint is true.
 */
public final class ResumableFile implements Sink {
  private static final long SHORTEST_GAP_NANOS = 200_000_000L;
  private static final long LONGEST_GAP_NANOS = 10_000_000_000L;

  private final Path path;
  private final Journal journal;
  private final String header;
  private final RandomAccessFile file;
  private final long startTime = System.nanoTime();
  private final StringBuilder keptCheckpoints = new StringBuilder();
  private @Nullable RandomAccessFile log;
  private final CRC32C checksum = new CRC32C();
  private Tally tally = new Tally();
  private Cursor cursor = Cursor.START;
  private long bytes;
  private long nextCheckpoint = startTime;
  private boolean unrecorded;

  private ResumableFile(Path path, Journal journal, String header) throws IOException {
    this.path = path;
    this.journal = journal;
    this.header = header;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Locks the file and, for a resume, checks it. An existing file is not changed yet. */
  public static ResumableFile open(Path path, Plan plan, RunSettings settings) throws IOException {
    ResumableFile output =
        new ResumableFile(path, Journal.of(plan, settings.shard()), plan.header());
    try {
      if (output.isInUse()) {
        throw new InputException(path.toString(), "another run is writing this file");
      }
      if (settings.resume() && output.file.length() > 0) {
        output.recover(Journal.read(path));
      }
      return output;
    } catch (IOException e) {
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
      tally = Tally.decode(checkpoint.tally());
      keptCheckpoints.append(checkpoint.encode());
    }
  }

  public static InputException refusal(Path path, String difference) {
    return new InputException(
        path.toString(),
        "cannot resume: it was written with "
            + difference
            + "; choose another file, or drop --resume to start again");
  }

  @Override
  public Cursor resumeAt() {
    return cursor;
  }

  @Override
  public void begin() throws IOException {
    RandomAccessFile opened = new RandomAccessFile(Journal.beside(path).toFile(), "rw");
    log = opened;
    try {
      file.setLength(bytes);
      file.seek(bytes);
      // On a resume these are the bytes that the journal has, so a crash here loses nothing.
      opened.write((journal.header() + keptCheckpoints).getBytes(UTF_8));
      opened.setLength(opened.getFilePointer());
      if (bytes == 0) {
        append(header.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(List<Workers.Done> records) throws IOException {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    try {
      for (int i = 0, from = 0; i < records.size(); i++) {
        block.writeBytes(records.get(i).outcome().text().getBytes(UTF_8));
        if (block.size() >= 1 << 13 || i + 1 == records.size()) {
          append(block.toByteArray());
          block.reset();
          for (; from <= i; from++) {
            tally.add(records.get(from).outcome());
          }
          cursor = records.get(i).cursor();
          unrecorded = true;
        }
      }
      if (unrecorded && System.nanoTime() - nextCheckpoint >= 0) {
        checkpoint(false);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes whole records or nothing. */
  private void append(byte[] block) throws IOException {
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
    String line =
        new Checkpoint(complete, cursor, bytes, checksum.getValue(), tally.encode()).encode();
    if (log != null && !keptCheckpoints.toString().endsWith(line)) {
      log.write(line.getBytes(UTF_8));
    }
    // A crash costs about a fiftieth of the time so far, and a run of weeks keeps a small journal.
    long now = System.nanoTime();
    nextCheckpoint =
        now + Math.max(SHORTEST_GAP_NANOS, Math.min((now - startTime) / 50, LONGEST_GAP_NANOS));
  }

  @Override
  public void finish(Cursor end) throws IOException {
    cursor = end;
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
  public Tally tally() {
    return tally;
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
