package hamcomp.batch.resume;

import hamcomp.compression.Options;
import hamcomp.input.Input;
import hamcomp.report.OutputFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a job reads and writes. A resume is refused if any of it has changed.
 *
 * @param settings the command and every option that shapes a record, on one line
 * @param header what precedes the records
 * @param paragraphs whether a record ends at an empty line, rather than at its first line end
 * @param certificates the directory for certificates, if any
 */
public record JobPlan(
    List<Input> inputs,
    String settings,
    String header,
    boolean paragraphs,
    @Nullable Path certificates) {

  /**
   * Returns the settings of a command that runs the solver. Journals of releases hold this form.
   */
  public static String settings(String command, Options options, OutputFormat format) {
    String solver = options.satSolver().map(Path::getFileName).map(Path::toString).orElse("sat4j");
    String settings =
        command
            + (" format=" + format)
            + (" engine=" + options.engine())
            + (" encoding=" + options.encoding())
            + (" obstructions=" + options.obstructions())
            + (" quick-search=" + options.quickSearch())
            + (" threshold=" + options.threshold())
            + (" time-limit=" + options.timeLimit().toString().substring("PT".length()))
            + (" seed=" + options.seed())
            + (" sat-solver=" + solver);
    return settings.toLowerCase(Locale.ROOT).replace('\n', ' ');
  }

  /** Returns whether the input can be read twice, as a pipe cannot. */
  public boolean isRepeatable() {
    return inputs.stream().allMatch(Input::isRepeatable);
  }
}
