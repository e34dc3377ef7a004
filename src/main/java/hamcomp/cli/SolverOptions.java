package hamcomp.cli;

import hamcomp.compression.Engine;
import hamcomp.compression.Options;
import hamcomp.decide.sat.ExternalSolverException;
import hamcomp.decide.sat.SatProgram;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that set the solver's {@link Options}. */
@SuppressWarnings("FieldCanBeFinal")
final class SolverOptions {
  private static final Options DEFAULTS = Options.defaults();

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      converter = Choices.Engines.class,
      completionCandidates = Choices.Engines.class,
      description = "The only search that may refute a class: ${COMPLETION-CANDIDATES}.")
  private Engine engine = DEFAULTS.engine();

  @Option(
      names = "--no-obstructions",
      description = "Skip the obstructions and reductions, for a second opinion.")
  private boolean noObstructions;

  @Option(names = "--no-quick-search", description = "Skip the randomised search for a cycle.")
  private boolean noQuickSearch;

  @Option(
      names = "--threshold",
      paramLabel = "M",
      description =
          "Enumerate quotients with at most M vertices of degree above 2 (default:"
              + " ${DEFAULT-VALUE}).")
  private int threshold = DEFAULTS.threshold();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--sat-solver",
      paramLabel = "PATH",
      description = "A SAT solver that writes DRAT, such as cadical or kissat, in place of Sat4j.")
  private @Nullable Path satSolver;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "The time for one graph, such as 0.5, or none (default: 600). A graph that needs more"
              + " gets bounds.")
  private Duration timeLimit = DEFAULTS.timeLimit();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of every random choice (default: ${DEFAULT-VALUE}).")
  private long seed = DEFAULTS.seed();

  Options options() {
    Options options =
        DEFAULTS
            .withEngine(engine)
            .withEncoding(encoding.value)
            .withObstructions(!noObstructions)
            .withQuickSearch(!noQuickSearch)
            .withThreshold(threshold)
            .withTimeLimit(timeLimit)
            .withSeed(seed);
    if (satSolver == null) {
      return options;
    }
    try {
      // One error before the run, and not one for each graph.
      SatProgram.locate(satSolver);
    } catch (ExternalSolverException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return options.withSatSolver(satSolver);
  }

  static final class Seconds implements ITypeConverter<Duration> {
    /** A century, which still fits a count of nanoseconds. */
    private static final Duration NONE = Duration.ofDays(36_500);

    @Override
    public Duration convert(String text) {
      if (text.equalsIgnoreCase("none")) {
        return NONE;
      }
      if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        throw new TypeConversionException(
            "'" + text + "' is neither a number of seconds, such as 0.5, nor none");
      }
      return Duration.ofNanos(Math.min(Math.round(Double.parseDouble(text) * 1e9), NONE.toNanos()));
    }
  }
}
