package hamcomp.batch;

import hamcomp.batch.resume.ResumableFile;
import hamcomp.batch.resume.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a batch runs. None of this changes a record.
 *
 * @param threads the most items in work at once
 * @param shard the items to process
 * @param output the file for the records, or null for standard output
 * @param resume whether to continue what the file holds
 */
public record RunSettings(int threads, Shard shard, @Nullable Path output, boolean resume) {
  /** Checks that the settings make sense. */
  public RunSettings {
    if (threads < 1) {
      throw new IllegalArgumentException("--threads must be at least 1");
    }
    if (resume && output == null) {
      throw new IllegalArgumentException("--resume needs -o FILE");
    }
  }

  /**
   * Returns whether the file is the output or the journal of this run or an earlier one like it.
   */
  public boolean owns(Path file) {
    if (output == null) {
      return false;
    }
    Path journal = ResumableFile.journalOf(output).toAbsolutePath().normalize();
    Path path = file.toAbsolutePath().normalize();
    return path.equals(journal)
        || (ResumableFile.journalOf(path).equals(journal) && Files.exists(journal));
  }
}
