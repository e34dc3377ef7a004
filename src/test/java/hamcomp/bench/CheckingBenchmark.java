package hamcomp.bench;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.compression.Engine;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.graph.Graph;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Looks for certificates that cost far more to check than to find. Each graph of a seeded mix is
 * solved and checked in one JVM, and the two are timed by the CPU time of their thread.
 */
public final class CheckingBenchmark {
  private static final Duration TO_SOLVE = Duration.ofSeconds(Long.getLong("limit", 2));

  /** A check may take this many times as long as the solve, or else a second. */
  private static final int AIM = 10;

  /** Far enough past the aim to show a miss, with a bound on the length of the run. */
  private static final long SECONDS_TO_CHECK = 2 * AIM * TO_SOLVE.toSeconds();

  private static final Set<String> NO_STEPS =
      Set.of(
          "hamcomp-certificate vertices edges lcf kappa open cycle rotation base generator end"
              .split(" "));

  private record Trial(
      String name, boolean exact, double solving, double checking, Set<String> steps) {
    double ratio() {
      return checking / solving;
    }

    boolean misses() {
      return checking > Math.max(1, AIM * solving);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%.1f (%.3f s / %.3f s) for %s %s", ratio(), checking, solving, name, steps);
    }
  }

  private CheckingBenchmark() {}

  /** Takes the number of graphs, the seed, and a folder in which the misses are kept. */
  public static void main(String[] args) throws Exception {
    SplittableRandom random = new SplittableRandom(Long.parseLong(args[1]));
    Path folder = Files.createDirectories(Path.of(args[2]));
    Map<String, List<Trial>> byKind = new TreeMap<>();
    for (int i = 0; i < Integer.parseInt(args[0]); i++) {
      GraphMix.Kind kind = GraphMix.KINDS.get(i % GraphMix.KINDS.size());
      Trial trial = trial(kind, random.split(), folder.resolve(String.valueOf(i)));
      byKind.computeIfAbsent(kind.name(), name -> new ArrayList<>()).add(trial);
      if (trial.misses()) {
        System.out.println("miss: " + trial);
      }
    }
    System.out.println("kind              graphs  exact   solving  checking  slowest check");
    byKind.forEach(CheckingBenchmark::printRow);
    List<Trial> all = byKind.values().stream().flatMap(List::stream).toList();
    printRow("all", all);
    Map<String, Integer> uses = new TreeMap<>();
    all.forEach(trial -> trial.steps().forEach(step -> uses.merge(step, 1, Integer::sum)));
    System.out.println("certificates with each keyword: " + uses);
    for (double least : new double[] {0.1, 1}) {
      System.out.println(
          ("worst ratio among checks of at least " + least + " s: ")
              + all.stream()
                  .filter(trial -> trial.checking() >= least)
                  .max(Comparator.comparingDouble(Trial::ratio))
                  .map(Trial::toString)
                  .orElse("there are none"));
    }
    System.out.println("misses of the aim: " + all.stream().filter(Trial::misses).count());
  }

  private static void printRow(String kind, List<Trial> trials) {
    System.out.printf(
        Locale.ROOT,
        "%-17s %6d %6d %7.1f s %7.1f s %12.2f s%n",
        kind,
        trials.size(),
        trials.stream().filter(Trial::exact).count(),
        trials.stream().mapToDouble(Trial::solving).sum(),
        trials.stream().mapToDouble(Trial::checking).sum(),
        Collections.max(trials, Comparator.comparingDouble(Trial::checking)).checking());
  }

  private static Trial trial(GraphMix.Kind kind, SplittableRandom random, Path folder)
      throws Exception {
    Graph graph = kind.draw(random);
    Options options = Options.defaults().withTimeLimit(TO_SOLVE).withSeed(random.nextInt(100));
    // A quarter of the graphs are left to one engine, or the costly steps would be rare.
    if (random.nextInt(4) == 0) {
      Engine engine = List.of(Engine.ENUMERATE, Engine.FRONTIER, Engine.SAT).get(random.nextInt(3));
      options = options.withEngine(engine).withObstructions(false);
    }
    double start = cpuSeconds();
    Result result = HamiltonianCompression.solve(graph, options);
    double solving = cpuSeconds() - start;
    Path file = Files.createDirectories(folder).resolve("graph.cert");
    Certificates.write(result, file);
    String name = "%s (%s, n = %d)".formatted(folder, kind.name(), graph.order());
    Trial trial = new Trial(name, result.isExact(), solving, check(file), steps(file));
    if (!trial.misses()) {
      delete(folder);
    }
    return trial;
  }

  /** Returns the time of the check. One that does not end takes forever; a refusal ends the run. */
  private static double check(Path file) throws Exception {
    FutureTask<Double> check =
        new FutureTask<>(
            () -> {
              double start = cpuSeconds();
              try {
                Checker.verify(file);
              } catch (InvalidCertificateException e) {
                if (!e.isInconclusive()) {
                  throw new IllegalStateException(file + " is refused", e);
                }
                return Double.POSITIVE_INFINITY;
              }
              return cpuSeconds() - start;
            });
    Thread thread = new Thread(check);
    thread.start();
    thread.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_CHECK));
    thread.interrupt();
    return check.get();
  }

  private static double cpuSeconds() {
    return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static Set<String> steps(Path certificate) throws IOException {
    Set<String> steps = new TreeSet<>();
    try (Stream<String> lines = Files.lines(certificate)) {
      lines.forEach(line -> steps.add(line.startsWith("cover") ? line : line.split(" ", 2)[0]));
    }
    steps.removeAll(NO_STEPS);
    return steps;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
