package hamcomp.cli;

import hamcomp.batch.RunSettings;
import hamcomp.batch.resume.Shard;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a batch: threads, the output file, resuming and shards. */
@SuppressWarnings("FieldCanBeFinal")
final class RunOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the results to FILE, and to FILE.run what --resume and merge need.")
  private @Nullable Path output;

  @Option(names = "--resume", description = "Continue the run that wrote FILE, or start it.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only every Nth graph, starting at I, which counts from 0.")
  private @Nullable String shard;

  RunSettings settings() {
    Path file = fileOrNull(output);
    return new RunSettings(threads, shard == null ? Shard.WHOLE : Shard.parse(shard), file, resume);
  }

  /** Returns null if the argument of -o is absent or means standard output. */
  static @Nullable Path fileOrNull(@Nullable Path argument) {
    return argument == null || Set.of("-", "/dev/stdout").contains(argument.toString())
        ? null
        : argument;
  }
}
