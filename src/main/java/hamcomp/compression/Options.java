package hamcomp.compression;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a computation. Start from {@link #defaults()}. None may be null. */
public final class Options {
  private Engine engine = Engine.AUTO;
  private Encoding encoding = Encoding.AUTO;
  private boolean obstructions = true;
  private boolean quickSearch = true;

  /** The bound up to which the paper enumerates the cycles of a quotient. */
  private int threshold = 114;

  private Duration timeLimit = Duration.ofMinutes(10);
  private boolean timeForCertificate;
  private long seed;
  private int threads = 1;
  private @Nullable Path satSolver;

  private Options() {}

  /** Returns every method on, threshold 114, ten minutes for a graph, seed 0, one thread, Sat4j. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.engine = engine;
    copy.encoding = encoding;
    copy.obstructions = obstructions;
    copy.quickSearch = quickSearch;
    copy.threshold = threshold;
    copy.timeLimit = timeLimit;
    copy.timeForCertificate = timeForCertificate;
    copy.seed = seed;
    copy.threads = threads;
    copy.satSolver = satSolver;
    change.accept(copy);
    return copy;
  }

  /** Sets the only search that may refute a class. */
  public Options withEngine(Engine value) {
    return with(copy -> copy.engine = Objects.requireNonNull(value, "engine"));
  }

  /**
   * Sets whether the time limit must leave time to write a certificate, which can take as long as
   * the search. An order whose refutation could not be written in time then stays undecided.
   */
  public Options withTimeForCertificate(boolean value) {
    return with(copy -> copy.timeForCertificate = value);
  }

  boolean timeForCertificate() {
    return timeForCertificate;
  }

  /** Sets the SAT encoding. */
  public Options withEncoding(Encoding value) {
    return with(copy -> copy.encoding = Objects.requireNonNull(value, "encoding"));
  }

  /** Sets whether obstructions and reductions run. */
  public Options withObstructions(boolean value) {
    return with(copy -> copy.obstructions = value);
  }

  /** Sets whether the randomised search for a witness runs. */
  public Options withQuickSearch(boolean value) {
    return with(copy -> copy.quickSearch = value);
  }

  /** Sets the most vertices of degree above 2 in a quotient that enumeration takes on. */
  public Options withThreshold(int value) {
    if (value < 0) {
      throw new IllegalArgumentException("the threshold must not be negative");
    }
    return with(copy -> copy.threshold = value);
  }

  /** Sets the time for one graph, after which the result is a pair of bounds. */
  public Options withTimeLimit(Duration value) {
    if (Objects.requireNonNull(value, "time limit").isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    return with(copy -> copy.timeLimit = value);
  }

  /** Sets the seed of every random choice. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Sets how many threads a hard graph may use. The result is the same for any number. */
  public Options withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
    return with(copy -> copy.threads = value);
  }

  /** Replaces Sat4j by a program that is run as {@code solver formula.cnf proof.drat}. */
  public Options withSatSolver(Path value) {
    return with(copy -> copy.satSolver = Objects.requireNonNull(value, "SAT solver"));
  }

  /** Returns the only search that may refute a class. */
  public Engine engine() {
    return engine;
  }

  /** Returns the SAT encoding. */
  public Encoding encoding() {
    return encoding;
  }

  /** Returns whether obstructions and reductions run. */
  public boolean obstructions() {
    return obstructions;
  }

  /** Returns whether the randomised search for a witness runs. */
  public boolean quickSearch() {
    return quickSearch;
  }

  /** Returns the most vertices of degree above 2 in a quotient that enumeration takes on. */
  public int threshold() {
    return threshold;
  }

  /** Returns the time for one graph. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** Returns how many threads a hard graph may use. */
  public int threads() {
    return threads;
  }

  /** Returns the external SAT solver, or nothing for Sat4j. */
  public Optional<Path> satSolver() {
    return Optional.ofNullable(satSolver);
  }
}
