package hamcomp.decide.sat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.limit.Budget;
import hamcomp.limit.Lease;
import hamcomp.limit.LimitException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A program run as {@code solver formula.cnf proof.drat}, by the conventions of the SAT
 * competition: an {@code s} line, {@code v} lines, and exit status 10 or 20. A process cannot be
 * paused, so it runs on between slices; after new clauses it starts again.
 */
final class ExternalSolver implements SatSolver {
  /** Another process has no step count, so the wait for it is charged at 5 ns a step. */
  private static final long STEPS_PER_POLL = 1_000_000;

  private static final long POLL_MILLISECONDS = 5;
  private static final int STEPS_PER_LITERAL = 10;

  /** A few lines, which is where a solver says what is wrong. */
  private static final int QUOTED_BYTES = 500;

  private final Path program;
  private final Cnf cnf;

  private final Lease proofLease;
  private @Nullable Run run;

  ExternalSolver(Path name, Cnf cnf, Budget budget) {
    program = SatProgram.locate(name);
    this.cnf = cnf;
    proofLease = budget.lease();
  }

  @Override
  public void add(int[] clause) {
    cnf.append(clause);
  }

  @Override
  public Answer resume(Budget slice) {
    boolean running = false;
    try {
      if (run == null) {
        run = new Run();
        start(run, slice);
      }
      while (!run.hasEnded()) {
        slice.spend(STEPS_PER_POLL);
        if (slice.isSpent()) {
          running = true;
          return new Unfinished();
        }
      }
      return answer(run, slice);
    } catch (IOException | NumberFormatException e) {
      slice.check();
      throw new ExternalSolverException(program, "could not be used: " + e.getMessage());
    } finally {
      if (!running) {
        endRun();
      }
    }
  }

  private void start(Run files, Budget slice) throws IOException {
    try (Writer out = Files.newBufferedWriter(files.formula, ISO_8859_1)) {
      cnf.writeDimacs(out);
    }
    slice.spend(STEPS_PER_POLL + (long) STEPS_PER_LITERAL * cnf.literals.size());
    files.start(program);
  }

  private Answer answer(Run files, Budget slice) throws IOException {
    int status = files.status;
    BitSet model = new BitSet();
    String claim = readOutput(files.output, cnf.variables(), model);
    if (claim.equals("SATISFIABLE") && (status == 10 || status == 0)) {
      if (!cnf.isSatisfiedBy(model)) {
        throw wrongAnswer("its model does not satisfy the formula");
      }
      return new Model(model);
    }
    if (claim.equals("UNSATISFIABLE") && (status == 20 || status == 0)) {
      Drat proof = new Drat(proofLease);
      if (Files.exists(files.proof)) {
        DratReader.read(files.proof, proof, slice);
      }
      return new Unsatisfiable(proof);
    }
    String answer = claim.isEmpty() ? "no answer" : claim;
    throw new ExternalSolverException(
        program, "ended with status " + status + " and " + answer + quote(files.errors));
  }

  /** Returns the end of the standard error, on one line. */
  private static String quote(Path errors) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      long skipped = Math.max(0, Files.size(errors) - QUOTED_BYTES);
      in.skipNBytes(skipped);
      String text = new String(in.readNBytes(QUOTED_BYTES), UTF_8);
      String line = text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
      return line.isEmpty() ? "" : "; it said: " + (skipped > 0 ? "..." : "") + line;
    }
  }

  private static String readOutput(Path output, int variables, BitSet model) throws IOException {
    String claim = "";
    try (BufferedReader in = Files.newBufferedReader(output, ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("s ")) {
          claim = line.substring(2).strip();
        } else if (line.startsWith("v ")) {
          for (StringTokenizer words = new StringTokenizer(line.substring(2));
              words.hasMoreTokens(); ) {
            int literal = Integer.parseInt(words.nextToken());
            if (literal > 0 && literal <= variables) {
              model.set(literal);
            }
          }
        }
      }
    }
    return claim;
  }

  @Override
  public RuntimeException wrongAnswer(String why) {
    return new ExternalSolverException(program, "gave a wrong answer: " + why);
  }

  private void endRun() {
    if (run != null) {
      run.end();
      run = null;
    }
  }

  @Override
  public void close() {
    endRun();
    proofLease.close();
  }

  /** One process and its temporary files, which also go when the JVM does. */
  private static final class Run {
    private final Path folder = Files.createTempDirectory("hamcomp");
    private final Path formula = folder.resolve("formula.cnf");
    private final Path proof = folder.resolve("proof.drat");
    private final Path output = folder.resolve("output");
    private final Path errors = folder.resolve("errors");
    private final Thread onExit = new Thread(this::discard);
    private volatile @Nullable Process process;
    private int status;

    Run() throws IOException {}

    void start(Path program) throws IOException {
      try {
        Runtime.getRuntime().addShutdownHook(onExit);
      } catch (IllegalStateException shuttingDown) {
        throw new LimitException(LimitException.Resource.TIME);
      }
      Process started =
          new ProcessBuilder(
                  program.toAbsolutePath().toString(), formula.toString(), proof.toString())
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile())
              .start();
      process = started;
      started.getOutputStream().close();
    }

    /** Waits for one poll. */
    boolean hasEnded() {
      Process started = process;
      try {
        if (started == null || !started.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          return false;
        }
        // A process that the shutdown has killed did not fail.
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LimitException(LimitException.Resource.TIME);
      } catch (IllegalStateException shuttingDown) {
        throw new LimitException(LimitException.Resource.TIME);
      }
      status = started.exitValue();
      return true;
    }

    void end() {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException shuttingDown) {
        // The hook finds nothing left to do.
      }
    }

    private void discard() {
      Process started = process;
      if (started != null && started.isAlive()) {
        List<ProcessHandle> children = started.descendants().toList();
        started.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
      }
      for (Path path : List.of(formula, proof, output, errors, folder)) {
        try {
          Files.deleteIfExists(path);
        } catch (IOException e) {
          // A temporary file that stays must not cost the result.
        }
      }
    }
  }
}
