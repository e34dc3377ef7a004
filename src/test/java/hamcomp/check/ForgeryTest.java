package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.check.core.Permutations;
import hamcomp.lean.LeanVerify;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test spoils a genuine certificate, and expects the spoilt step to be the one that fails. */
class ForgeryTest {
  @TempDir Path folder;
  private List<Path> samples;

  @BeforeEach
  void copySamples() throws Exception {
    samples = Samples.copyTo(folder);
  }

  /** Replaces the first match of a regular expression in a file. */
  private void edit(String name, String regex, String replacement) throws IOException {
    String before = Files.readString(folder.resolve(name));
    String after = before.replaceFirst("(?m)" + regex, replacement);
    assertThat(after).isNotEqualTo(before);
    Samples.rewrite(folder.resolve(name), after);
  }

  private void assertRefused(String name, String step, String reason) {
    assertThatThrownBy(() -> Checker.verify(folder.resolve(name)))
        .isInstanceOf(InvalidCertificateException.class)
        .hasMessageContaining("(" + step + "): ")
        .hasMessageContaining(reason);
    LeanVerify.assertNotVerified(folder.resolve(name));
  }

  private void assertForgeryFails(
      String name, String regex, String replacement, String step, String reason)
      throws IOException {
    String genuine = Files.readString(folder.resolve(name));
    edit(name, regex, replacement);
    assertRefused(name, step, reason);
    Samples.rewrite(folder.resolve(name), genuine);
  }

  /** Makes the Heawood graph, whose factor is 7, claim 1 with a valid witness. */
  private void lowerKappa() throws IOException {
    edit("list.cert", "^kappa 7", "kappa 1");
    edit("list.cert", "^rotation.*\n", Steps.line("rotation", Permutations.identity(14)));
  }

  @Test
  void loweredKappaWithAValidWitness() throws IOException {
    lowerKappa();
    assertRefused("list.cert", "cover", "is not listed");
    assertForgeryFails(
        "list.cert", "(?s)^base.*list", "cover none", "cover", "an order is excluded");
  }

  @Test
  void raisedKappa() throws IOException {
    assertForgeryFails("list.cert", "^kappa 7", "kappa 14", "rotation", "does not move 1 steps");
  }

  @Test
  void openOrderPassedOverInSilence() throws IOException {
    assertForgeryFails("bounds.cert", "^open 8", "open", "cover", "an order is excluded");
  }

  @Test
  void properSubgroupPassedOffAsTheGroup() throws IOException {
    lowerKappa();
    // Without its last generator the group fixes a vertex, and so has no semiregular element.
    assertForgeryFails("list.cert", "^generator.*\ncover", "cover", "base", "miss an automorphism");
    assertForgeryFails(
        "list.cert", "(?s)^base.*cover", "base\ncover", "base", "miss an automorphism");
  }

  @Test
  void baseThatIsTooShort() throws IOException {
    assertForgeryFails(
        "list.cert", "^base 8 4 12", "base 8 4", "generator", "fixes the whole base");
    assertForgeryFails(
        "list.cert",
        "^base 8 4 12\ngenerator.*\ngenerator.*",
        "base 8 4",
        "base",
        "miss an automorphism");
  }

  @Test
  void generatorThatIsNoAutomorphism() throws IOException {
    assertForgeryFails(
        "list.cert", "^generator 12 11", "generator 11 12", "generator", "not an automorphism");
  }

  @Test
  void droppedClass() throws IOException {
    assertForgeryFails("parity.cert", "^class.*\nforced\n", "", "cover", "order 2 is not listed");
    assertForgeryFails("kernel.cert", "^class.*\nforced\n", "", "cover", "order 2 is not listed");
    assertForgeryFails("equation.cert", "^class.*\nforced\n", "", "cover", "30 of the 32");
    assertForgeryFails("search.cert", "^class.*\nsearch.*\n", "", "cover", "an order is excluded");
  }

  @Test
  void refutationBorrowedFromAnotherClass() throws IOException {
    assertForgeryFails(
        "parity.cert", "^forced(\nclass.*\n)(parity.*)", "$2$1$2", "parity", "do not fit");
    assertForgeryFails(
        "layered.cert", "^sat layered.*(\nclass.*\n)(sat.*)", "$2$1$2", "sat", "should be");
  }

  @Test
  void cnfWithOneClauseTooMany() throws IOException {
    edit("compact.1.cnf", "^p cnf 81 251", "p cnf 81 252");
    edit("compact.1.cnf", "\\z", "0\n");
    Samples.rewrite(folder.resolve("compact.1.lrat"), "253 0 252 0\n");
    assertRefused("compact.cert", "sat", "more clauses than the formula");
  }

  @Test
  void cnfWithAStrongerClause() throws IOException {
    edit("compact.1.cnf", "^1 2 3 0", "1 2 0");
    assertRefused("compact.cert", "sat", "compact.1.cnf, line 2: clause 1 should be [1, 2, 3]");
  }

  @Test
  void cutCnf() throws IOException {
    edit("compact.1.cnf", "^.*\n\\z", "");
    assertRefused("compact.cert", "sat", "ends before the formula does");
  }

  @Test
  void formulaThatTheQuotientDoesNotHave() throws IOException {
    assertForgeryFails("layered.cert", "support 2", "support 3", "sat", "not a prime that divides");
    assertForgeryFails("compact.cert", " 7 9\nend", " 7 7\nend", "sat", "listed twice");
  }

  @Test
  void cutProof() throws IOException {
    edit("compact.1.lrat", "^.*\n\\z", "");
    assertRefused("compact.cert", "sat", "does not derive the empty clause");
  }

  @Test
  void editedProof() throws IOException {
    edit("compact.1.lrat", "^252 -3 0 92 182 183 5 0", "252 -3 0 92 182 183 0");
    assertRefused("compact.cert", "sat", "compact.1.lrat, line 1: the clause does not follow");
  }

  @Test
  void embeddingThatIsNotPlanar() throws IOException {
    assertForgeryFails(
        "grinberg.cert", "^grinberg 1 3 4", "grinberg 3 1 4", "grinberg", "not planar");
    assertForgeryFails(
        "grinberg.cert", "^grinberg 1 3 4", "grinberg 1 3 3", "grinberg", "neighbours of vertex 0");
  }

  @Test
  void grinbergOnAHamiltonianPlaneGraph() throws IOException {
    String tetrahedron = "class 0 1 2 3\ngrinberg 1 2 3 0 3 2 0 1 3 0 2 1\nend";
    Samples.rewrite(folder.resolve("k4.cert"), Samples.K4.replace("end", tetrahedron));
    assertRefused("k4.cert", "grinberg", "satisfy Grinberg's equation");
  }

  @Test
  void wrongParityColouring() throws IOException {
    assertForgeryFails(
        "parity.cert", "^parity 2 0 0 0 1", "parity 2 0 0 1 1", "parity", "do not fit");
    assertForgeryFails(
        "parity.cert", "^parity 2 0", "parity 2 1", "parity", "does not divide 1 times 5");
    assertForgeryFails(
        "parity.cert", "^parity 2", "parity 3", "parity", "does not divide the modulus");
    assertForgeryFails("parity.cert", "^parity 2", "parity 1", "parity", "a number from 2");
  }

  @Test
  void searchWithABranchMissing() throws IOException {
    assertForgeryFails("search.cert", " 7 -1 -1$", "", "search", "a branch of the tree is missing");
    assertForgeryFails(
        "search.cert", " 7 -1 -1$", " -1", "search", "neither a contradiction nor a cycle");
    assertForgeryFails("search.cert", " 7 -1 -1$", " 0 -1 -1", "search", "link that is decided");
    assertForgeryFails(
        "search.cert", " 7 -1 -1$", " 7 -1 -1 -1", "search", "after the tree is complete");
  }

  @Test
  void searchMayContinueOverLines() throws Exception {
    edit("search.cert", " 7 -1 -1$", "\nsearch 7\nsearch -1 -1");
    assertThat(Checker.verify(folder.resolve("search.cert")).kappa()).isZero();
  }

  @Test
  void refutationOfAClassThatLifts() throws IOException {
    String lifts = "class 2 3 12 13 0 1 10 11 6 5 4 9 8 7\n";
    assertForgeryFails("list.cert", "^end", lifts + "direct\nend", "direct", "a tour lifts");
    String identity = Steps.line("class", Permutations.identity(14));
    assertForgeryFails("list.cert", "^end", identity + "forced\nend", "forced", "no contradiction");
    String frontier = Steps.line("frontier 1", Permutations.identity(14));
    assertForgeryFails(
        "list.cert", "^end", identity + frontier + "end", "frontier", "finds a tour");
  }

  @Test
  void wrongSeparator() throws IOException {
    assertForgeryFails(
        "separator.cert", "^separator.*", "separator 3 4 5 6", "separator", "too few");
    assertForgeryFails("separator.cert", "^separator.*", "separator", "separator", "too few");
    assertForgeryFails("separator.cert", "^separator.*", "separator 0 1 2 2", "separator", "twice");
  }

  @Test
  void wrongFrontier() throws IOException {
    assertForgeryFails("frontier.cert", "^frontier 2", "frontier 4", "frontier", "from 1 to 2");
    assertForgeryFails(
        "frontier.cert", " 2 3\nclass", " 2\nclass", "frontier", "expected 5 numbers");
  }

  @Test
  void wrongContraction() throws IOException {
    assertForgeryFails(
        "contract.cert",
        "^contract.*",
        "contract 0 0 1 2 3 4 5 6 7 8 8 8",
        "contract",
        "has 4 ports");
    assertForgeryFails(
        "contract.cert",
        "^contract.*",
        "contract 0 0 0 0 0 0 0 0 0 1 1 1",
        "contract",
        "at least 3 groups");
    assertForgeryFails("contract.cert", " 9 9 9$", " 10 10 10", "contract", "has a gap");
  }

  @Test
  void wrongKernel() throws IOException {
    assertForgeryFails("kernel.cert", "^translation.*\n", "", "cover", "not the whole kernel");
    assertForgeryFails(
        "kernel.cert",
        "^(translation.*\n)translation.*\n",
        "$1$1",
        "cover",
        "not the whole kernel");
    assertForgeryFails(
        "kernel.cert",
        "^translation.*",
        "translation 0 1 2 3 5 4 6 7 8 10 9 11 12 13 14 15",
        "translation",
        "XOR");
    assertForgeryFails("kernel.cert", " 13 13$", " 13 14", "blocks", "breaks up a block");
    assertForgeryFails("kernel.cert", "^labels 0 0 0 1", "labels 0 0 0 0", "labels", "block 2");
  }

  @Test
  void wrongClassEquation() throws IOException {
    assertForgeryFails("equation.cert", "^representative.*\n", "", "cover", "31 of the 32");
    assertForgeryFails(
        "equation.cert",
        "^class(.*)\nforced",
        "representative$1",
        "representative",
        "must be refuted");
    // Two conjugate involutions stand in for two classes, each of size 2.
    assertForgeryFails(
        "equation.cert",
        "^representative 7 1 2 3 4 5 6 0 12 9 10 11 8 13 15 14",
        "representative 0 1 3 2 4 5 6 7 8 9 10 11 12 13 14 15",
        "cover",
        "30 of the 32");
  }

  @Test
  void fileCutAnywhere() throws IOException {
    Path cut = folder.resolve("cut.cert");
    for (Path sample : samples) {
      String text = Files.readString(sample).strip();
      for (int length = text.length() - 1; length >= 0; length -= 1 + text.length() / 100) {
        Samples.rewrite(cut, text.substring(0, length));
        assertThatThrownBy(() -> Checker.verify(cut))
            .isInstanceOf(InvalidCertificateException.class);
        LeanVerify.assertNotVerified(cut);
      }
    }
  }
}
