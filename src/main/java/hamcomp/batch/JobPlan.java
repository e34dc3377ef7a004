package hamcomp.batch;

import hamcomp.compression.Options;
import hamcomp.input.Input;
import hamcomp.report.OutputFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a job reads and writes.
 *
 * @param inputs everything that it reads; a resume is refused if any has changed
 * @param settings the command and every option that shapes a record, on one line; a resume and the
 *     shards of a merge must agree on it
 * @param header what precedes the records
 * @param paragraphs whether a record ends at an empty line, rather than at its first line end
 * @param certificates the directory for certificates, if any; a resume must agree on it
 */
public record JobPlan(
    List<Input> inputs,
    String settings,
    String header,
    boolean paragraphs,
    @Nullable Path certificates) {

  /**
   * Returns the plan of a command that runs the solver and adds the named fields to its records.
   */
  public static JobPlan of(
      String command,
      List<Input> inputs,
      Options options,
      OutputFormat format,
      List<String> extraFields,
      @Nullable Path certificates) {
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
            + (" sat-solver="
                + options.satSolver().map(Path::getFileName).map(Path::toString).orElse("sat4j"));
    return new JobPlan(
        inputs,
        settings.toLowerCase(Locale.ROOT).replace('\n', ' '),
        format.header(extraFields),
        format.hasParagraphs(),
        certificates);
  }
}
