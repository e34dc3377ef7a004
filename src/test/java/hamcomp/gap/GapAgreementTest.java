package hamcomp.gap;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Samples;
import hamcomp.check.Statement;
import hamcomp.compression.Engine;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.RandomGraphs;
import hamcomp.oracle.ScriptRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The two checkers give the same verdict on genuine certificates and on seeded mutants. The group
 * and the cover are left alone, since only one checker reads them.
 */
class GapAgreementTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 500);
  private static final String STEPS =
      "contract|direct|forced|separator|parity|grinberg|search|frontier|decomposition";

  private final Random random = new Random(1);

  @TempDir Path folder;

  /** Returns the samples and the solver's certificates that use only steps that GAP knows. */
  private List<String> genuine() throws Exception {
    List<Path> files = new ArrayList<>(Samples.copyTo(folder));
    files.addAll(Samples.copyTo(Files.createDirectory(folder.resolve("version2")), 2));
    List<Graph> graphs = new ArrayList<>();
    // The groups of these are not soluble, and so are listed.
    for (String name : List.of("dodecahedron", "desargues", "kneser:7,3", "gp:12,5")) {
      graphs.add(NamedGraphs.parse(name));
    }
    SplittableRandom source = new SplittableRandom(1);
    while (graphs.size() < 60) {
      Graph graph = RandomGraphs.symmetric(source, 20);
      if (HamiltonianCompression.solve(graph).kappa() % graph.order() > 0) {
        graphs.add(graph);
      }
    }
    for (Graph graph : graphs) {
      Options options =
          Options.defaults().withEngine(Engine.ENUMERATE).withObstructions(random.nextBoolean());
      files.add(folder.resolve("solved" + files.size() + ".cert"));
      Certificates.write(HamiltonianCompression.solve(graph, options), files.get(files.size() - 1));
    }
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(Files.readString(file));
    }
    texts.removeIf(text -> text.matches("(?s).*\n(class|contract) [^\n]*\n(?!" + STEPS + ").*"));
    return texts;
  }

  @Test
  void verdictsAgree() throws Exception {
    GapVerify.require();
    List<String> genuine = genuine();
    List<String> texts = new ArrayList<>(genuine);
    // The leaves of a tree name the classes by number, so it would not survive their reordering.
    List<String> sources = genuine.stream().filter(text -> !text.contains("cover tree")).toList();
    while (texts.size() < genuine.size() + MUTANTS) {
      texts.add(mutant(pick(sources)));
    }
    Files.createDirectory(folder.resolve("all"));
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(folder.resolve("all/" + i + ".cert"), texts.get(i));
    }
    ScriptRun run = GapVerify.run(folder, Map.of(), "all");
    int verified = 0;
    for (int i = 0; i < texts.size(); i++) {
      String expected = verdictOfJava(folder.resolve("all/" + i + ".cert"));
      assertThat(run.verdict("all/" + i + ".cert"))
          .as("%s%n%s", expected, texts.get(i))
          .startsWith(expected.startsWith("REFUSED") ? "REFUSED" : expected);
      assertThat(i >= genuine.size() || expected.startsWith("VERIFIED")).isTrue();
      verified += i >= genuine.size() && expected.startsWith("VERIFIED") ? 1 : 0;
    }
    assertThat(verified).as("mutants that are valid").isBetween(MUTANTS / 10, MUTANTS / 2);
  }

  @Test
  void frontierContractionAndClassesMatchTheirDefinitions() throws Exception {
    GapVerify.require();
    String files = "scripts/gap-verify.g src/test/resources/hamcomp/gap/properties.g";
    Process gap =
        new ProcessBuilder(
                ("gap -q -b -A -r --quitonbreak " + files + " -c Properties();").split(" "))
            .redirectErrorStream(true)
            .start();
    gap.getOutputStream().close();
    assertThat(new String(gap.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .as("at least 100 refuted, and 100 contracted")
        .matches("\\d{3} \\d{3}\n");
  }

  private static String verdictOfJava(Path file) throws IOException {
    try {
      Statement statement = Checker.verify(file);
      TreeSet<Integer> values = new TreeSet<>(statement.open());
      values.add(statement.kappa());
      return "VERIFIED kappa = %s for the graph with %d vertices and %d edges"
          .formatted(
              values.stream().map(String::valueOf).collect(Collectors.joining(" or ")),
              statement.order(),
              statement.edges().length / 2);
    } catch (InvalidCertificateException e) {
      return "REFUSED " + e.getMessage();
    }
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private String mutant(String text) {
    List<List<String>> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new ArrayList<>(List.of(line.split(" ")))));
    // Without a group to contradict, the graph itself may change.
    String keywords =
        STEPS + "|kappa|cycle|rotation|class" + (text.contains("\nbase") ? "" : "|edges");
    List<String> line = pick(lines.stream().filter(l -> l.get(0).matches(keywords)).toList());
    int at = 1 + random.nextInt(line.size());
    switch (random.nextInt(8)) {
      case 0 -> line.add(at, number());
      case 1 -> line.subList(at, Math.min(at + 1 + random.nextInt(2), line.size())).clear();
      case 2 -> Collections.swap(line, Math.min(at, line.size() - 1), line.size() - 1);
      case 3 -> {
        line.subList(at, Math.min(at + 1, line.size())).clear();
        line.add(at, number());
      }
      default -> replaceRefutation(lines);
    }
    return lines.stream().map(l -> String.join(" ", l) + "\n").collect(Collectors.joining());
  }

  /** Drops a class, or guesses a refutation for it or for the rotation, which has none. */
  private void replaceRefutation(List<List<String>> lines) {
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).get(0).matches("class|rotation")) {
        starts.add(i);
      }
    }
    int start = pick(starts);
    List<String> permutation = new ArrayList<>(lines.get(start));
    if (permutation.set(0, "class").equals("class")) {
      do {
        lines.remove(start);
      } while (lines.get(start).get(0).matches(STEPS));
      if (random.nextInt(4) == 0) {
        return;
      }
    }
    int order = 1;
    for (String v = permutation.get(1); !v.equals("0"); order++) {
      v = permutation.get(1 + Integer.parseInt(v));
    }
    int m = (permutation.size() - 1) / order;
    lines.add(lines.size() - 1, permutation);
    if (m > 3 && random.nextBoolean()) {
      lines.add(lines.size() - 1, contraction(m--));
    }
    lines.add(lines.size() - 1, guess(m));
  }

  /** Merges two of the m vertices. */
  private List<String> contraction(int m) {
    List<String> line = arrangement(m - 1);
    line.add(random.nextInt(m), pick(line));
    line.add(0, "contract");
    return line;
  }

  private List<String> guess(int m) {
    List<String> line = arrangement(m);
    switch (m < 3 ? 0 : 1 + random.nextInt(5)) {
      case 0 -> line = new ArrayList<>(List.of("direct"));
      case 1 -> line = new ArrayList<>(List.of("forced"));
      case 2 -> {
        line.subList(1 + random.nextInt(2), m).clear();
        line.add(0, "separator");
      }
      default -> line.addAll(0, List.of("frontier", pick(List.of("1", "2", "2", "3", "6"))));
    }
    return line;
  }

  private List<String> arrangement(int m) {
    List<String> vertices = new ArrayList<>();
    for (int v = 0; v < m; v++) {
      vertices.add(Integer.toString(v));
    }
    Collections.shuffle(vertices, random);
    return vertices;
  }

  private String number() {
    return random.nextInt(20) == 0
        ? pick(List.of("2147483647", "-2147483648", "4294967297", "x", "-", "01", "+1"))
        : Integer.toString(random.nextInt(9) - 1);
  }
}
