package hamcomp.lean;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.certificate.Certificates;
import hamcomp.check.Checker;
import hamcomp.check.Mutants;
import hamcomp.check.Samples;
import hamcomp.check.Statement;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.oracle.Definition;
import hamcomp.oracle.RandomGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker in Lean against the Java checker and against brute force, on whole certificates. */
class LeanAgreementTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 1500);
  private static final Pattern UNKNOWN_COVER =
      Pattern.compile("(?m)^cover (orbits|tree|kernel|equation)");

  /** A generator, or a class with its refutation. */
  private static final Pattern PART =
      Pattern.compile("(?m)^generator.*\n|^class.*\n((?!class|end).*\n)*");

  @TempDir Path folder;

  @BeforeEach
  void requireLean() {
    LeanVerify.require();
  }

  @Test
  void releasedSamplesVerifyUnlessTheirCoverIsUnknown() throws Exception {
    for (int version = 1; version <= 2; version++) {
      for (Path sample : Samples.copyTo(Files.createTempDirectory(folder, ""), version)) {
        if (UNKNOWN_COVER.matcher(Files.readString(sample)).find()) {
          assertThat(LeanVerify.verdict(sample)).matches("SKIPPED .* does not know the cover .*");
        } else {
          assertThat(LeanVerify.assertAgreesWithJava(sample)).isTrue();
        }
      }
    }
  }

  @Test
  @Tag("long")
  void noMutantProvesAFalseStatement() throws Exception {
    List<String> texts = new ArrayList<>();
    for (Path sample : Samples.copyTo(folder)) {
      texts.add(Files.readString(sample));
    }
    texts.removeIf(text -> UNKNOWN_COVER.matcher(text).find());
    Mutants mutants = new Mutants(texts);
    Map<Graph, Integer> truth = new HashMap<>();
    for (int round = 0; round < MUTANTS; round++) {
      String text = mutants.next();
      Path mutant = Samples.rewrite(folder.resolve("mutant.cert"), text);
      String verdict = LeanVerify.verdict(mutant);
      assertThat(Optional.of(verdict).filter(line -> line.startsWith("VERIFIED")))
          .as("%s%n%s", verdict, text)
          .isEqualTo(LeanVerify.verifiedByJava(mutant));
      if (verdict.startsWith("VERIFIED")) {
        Statement statement = Checker.verify(mutant);
        int kappa = truth.computeIfAbsent(Samples.graphOf(statement), Definition::kappa);
        assertThat(kappa == statement.kappa() || statement.open().contains(kappa))
            .as(text)
            .isTrue();
      }
    }
    assertThat(truth).as("graphs about which a mutant was verified").hasSizeGreaterThan(10);
  }

  @Test
  void aMissingGeneratorOrClassIsNoticed() throws IOException {
    List<Graph> graphs = new ArrayList<>();
    for (String name : List.of("nauru", "desargues", "kneser:7,3", "paley:25", "hamming:2,4")) {
      graphs.add(NamedGraphs.parse(name));
    }
    SplittableRandom random = new SplittableRandom(1);
    while (graphs.size() < 200) {
      graphs.add(RandomGraphs.symmetric(random, 24));
    }
    int refused = 0;
    Path file = folder.resolve("a.cert");
    for (Graph graph : graphs) {
      Certificates.write(HamiltonianCompression.solve(graph), file);
      String text = Files.readString(file);
      if (text.contains("cover list")) {
        assertThat(LeanVerify.assertAgreesWithJava(file)).isTrue();
        for (MatchResult part : PART.matcher(text).results().toList()) {
          Samples.rewrite(file, text.substring(0, part.start()) + text.substring(part.end()));
          refused += LeanVerify.assertAgreesWithJava(file) ? 0 : 1;
        }
      }
    }
    assertThat(refused).isGreaterThan(50);
  }
}
