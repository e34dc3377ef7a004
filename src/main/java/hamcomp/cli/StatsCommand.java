package hamcomp.cli;

import hamcomp.batch.Console;
import hamcomp.batch.ExitStatus;
import hamcomp.stats.Plots;
import hamcomp.stats.ResultFiles;
import hamcomp.stats.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stats",
    description = "Report means, medians and periods for each results file, and plot them.",
    footer = {
      "%nValues are taken on trust; audit checks them. A lower bound counts as the",
      "value, and the report says how many there are. A record that is no result is",
      "named and left out, and makes the exit status 2.",
      "%nExamples:",
      "  hamcomp stats CAT_lcf.txt CSS_lcf.txt --plots figures",
      "  geng -c -d3 -D3 14 | hamcomp solve - --format compression | hamcomp stats -"
    })
@SuppressWarnings("NullAway.Init")
final class StatsCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description =
          "A file in the format lcf, compression, jsonl or csv, a directory of them taken"
              + " together, or - for standard input.")
  private List<Path> results;

  @Option(
      names = "--plots",
      paramLabel = "DIR",
      description =
          "Write kappa, mean-kappa and mean-relative-kappa there as SVG and PNG, with one panel"
              + " for each RESULTS.")
  private @Nullable Path plots;

  @Override
  public Integer call() throws IOException {
    Console console = console();
    ResultFiles files = ResultFiles.read(results, console::say);
    console.out().write(String.join("\n", files.samples().stream().map(Summary::of).toList()));
    console.out().flush();
    if (plots != null && !files.samples().isEmpty()) {
      Plots.write(files.samples(), plots).forEach(file -> console.say("wrote " + file));
    }
    return (files.complete() ? ExitStatus.OK : ExitStatus.BAD_INPUT).code();
  }
}
