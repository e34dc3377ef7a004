package hamcomp.batch;

import hamcomp.batch.resume.ResumableFile;
import hamcomp.batch.resume.Shard;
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

  /** Returns whether the file is one that the run writes, so that it is no input. */
  public boolean owns(Path file) {
    return output != null && ResumableFile.owns(output, file);
  }
}
