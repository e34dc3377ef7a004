package hamcomp.cli;

import hamcomp.report.OutputFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to write about each graph. */
final class ResultOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = Choices.OutputFormats.class,
      completionCandidates = Choices.OutputFormats.class,
      description = "The form of the results: ${COMPLETION-CANDIDATES} (default: text).")
  OutputFormat format = OutputFormat.TEXT;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each graph, as DIR/INPUT_N_INDEX.cert.")
  @Nullable Path certificates;
}
