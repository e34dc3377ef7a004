package hamcomp.decide.sat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;

/**
 * A program run as {@code solver formula.cnf proof.drat}, by the conventions of the SAT
 * competition: an {@code s} line, {@code v} lines, and exit status 10 or 20.
 */
final class ExternalSolver implements SatSolver {
  /** Another process has no step count, so its time is charged at this rate. */
  private static final long STEPS_PER_MILLISECOND = 20_000;

  private static final long POLL_MILLISECONDS = 20;

  private final Path program;

  ExternalSolver(Path name) {
    program = locate(name);
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw failure("is not an executable file");
    }
  }

  private static Path locate(Path name) {
    String folders = System.getenv().getOrDefault("PATH", "");
    StringTokenizer path = new StringTokenizer(folders, File.pathSeparator);
    while (name.getParent() == null && !Files.isRegularFile(name) && path.hasMoreTokens()) {
      Path candidate = Path.of(path.nextToken()).resolve(name);
      if (Files.isExecutable(candidate)) {
        return candidate;
      }
    }
    return name;
  }

  @Override
  public Answer solve(Cnf cnf, long proofBytes, Budget budget) {
    try (Workspace files = new Workspace()) {
      try (Writer out = Files.newBufferedWriter(files.formula, ISO_8859_1)) {
        cnf.writeDimacs(out);
      }
      int status = run(files, budget);
      BitSet model = new BitSet();
      String claim = readOutput(files.output, cnf.variables(), model);
      if (claim.equals("SATISFIABLE") && (status == 10 || status == 0)) {
        return new Model(model);
      }
      if (claim.equals("UNSATISFIABLE") && (status == 20 || status == 0)) {
        Drat proof = new Drat(proofBytes);
        if (Files.exists(files.proof)) {
          DratReader.read(files.proof, proof, budget.withWork(Long.MAX_VALUE));
        }
        return new Unsatisfiable(proof);
      }
      throw failure(
          "ended with status " + status + " and " + (claim.isEmpty() ? "no answer" : claim));
    } catch (IOException | NumberFormatException e) {
      budget.check();
      throw failure("could not be used: " + e.getMessage());
    }
  }

  private int run(Workspace files, Budget budget) throws IOException {
    Process process =
        new ProcessBuilder(
                program.toAbsolutePath().toString(),
                files.formula.toString(),
                files.proof.toString())
            .redirectOutput(files.output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Thread onExit = new Thread(() -> stop(process));
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
      process.getOutputStream().close();
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        budget.spend(POLL_MILLISECONDS * STEPS_PER_MILLISECOND);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitException(LimitException.Resource.TIME);
    } finally {
      stop(process);
      forget(onExit);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new LimitException(LimitException.Resource.TIME);
    }
  }

  private static void stop(Process process) {
    if (process.isAlive()) {
      var children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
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
    return failure("gave a wrong answer: " + why);
  }

  private ExternalSolverException failure(String what) {
    return new ExternalSolverException("the SAT solver " + program + " " + what);
  }

  /** The temporary files of one run. */
  private static final class Workspace implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("hamcomp");
    private final Path formula = folder.resolve("formula.cnf");
    private final Path proof = folder.resolve("proof.drat");
    private final Path output = folder.resolve("output");

    Workspace() throws IOException {}

    @Override
    public void close() throws IOException {
      for (Path path : new Path[] {formula, proof, output, folder}) {
        Files.deleteIfExists(path);
      }
    }
  }
}
