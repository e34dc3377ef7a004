package hamcomp.cli;

import hamcomp.batch.Tally;
import hamcomp.batch.resume.Merge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the shards of a run into what one run would have written.",
    footer = {
      "%nNothing is written if a shard is missing, doubled, unfinished, changed or from",
      "another run. Otherwise the exit status is that of the whole run.",
      "%nExample:",
      "  hamcomp solve graphs.s6 --format lcf --shard 0/2 -o part0",
      "  hamcomp solve graphs.s6 --format lcf --shard 1/2 -o part1",
      "  hamcomp merge part0 part1 -o results.txt"
    })
@SuppressWarnings("NullAway.Init")
final class MergeCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD",
      description = "Files written with --shard and -o, in any order, or their directory.")
  private List<Path> shards;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    Merge merge = new Merge(shards);
    Tally tally = Tally.decode(merge.tallies());
    Path file = RunOptions.fileOrNull(output);
    if (file == null) {
      merge.writeTo(console().out());
    } else {
      merge.writeTo(file);
    }
    return tally.status().code();
  }
}
