package hamcomp.certificate;

import static hamcomp.check.Steps.line;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.check.Steps;
import hamcomp.check.core.Claim;
import hamcomp.check.core.Group;
import hamcomp.check.core.SimpleGraph;
import hamcomp.check.covers.OptionalCovers;
import hamcomp.decide.StepWriter;
import hamcomp.graph.Divisors;
import hamcomp.graph.Graph;
import hamcomp.graph.NamedGraphs;
import hamcomp.graph.Permutations;
import hamcomp.limit.Budget;
import hamcomp.oracle.Relabelling;
import hamcomp.symmetry.classes.Cover;
import hamcomp.symmetry.classes.RotationClasses;
import hamcomp.symmetry.classes.Trees;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The class tree as the solver writes it and the checker reads it, true and forged. */
class TreeCoverTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @TempDir Path folder;

  /** A graph with its tree and its classes, for a claim that excludes some orders above 1. */
  private final class Specimen implements StepWriter {
    private final Graph graph;
    private final AutomorphismGroup group;
    private final List<Integer> open;
    private final List<int[]> classes = new ArrayList<>();
    private final List<String> tree = new ArrayList<>();

    Specimen(String name) throws IOException {
      this(NamedGraphs.parse(name), List.of(1));
    }

    Specimen(Graph graph, List<Integer> open) throws IOException {
      this.graph = graph;
      this.open = open;
      group = AutomorphismGroup.of(graph, Budget.unlimited());
      RotationClasses found = Trees.of(graph, group, 1);
      List<Integer> orders = new ArrayList<>(Divisors.descending(group.orbitDivisor()));
      orders.removeAll(open);
      orders.forEach(order -> classes.addAll(Trees.all(found, order)));
      CoverText.writeTree(((Cover.Tree) found.cover()).root(), orders, this);
    }

    @Override
    public void line(String start, int... numbers) {
      tree.add(Steps.line(start, numbers));
    }

    @Override
    public String proofFiles(Contents cnf, Contents lrat) {
      throw new AssertionError("a cover has no proof files");
    }

    Optional<String> refusal(List<String> lines, List<int[]> listed) {
      return refusal(2, "tree", lines, listed);
    }

    Optional<String> refusal(int version, String cover, List<String> lines, List<int[]> listed) {
      StringBuilder text = new StringBuilder(Steps.line("vertices", graph.order()));
      text.append(Steps.line("edges", graph.edges())).append("kappa 0\n");
      text.append(Steps.line("open", open.stream().mapToInt(Integer::intValue).toArray()));
      text.append(Steps.line("base", group.base()));
      group.generators().forEach(g -> text.append(Steps.line("generator", g.toArray())));
      return new Steps(folder, version)
          .refusal(
              text + "cover " + cover + "\n" + String.join("", lines),
              in -> {
                SimpleGraph read = SimpleGraph.read(in);
                Claim claim = Claim.read(in, read);
                in.expect("base");
                Group verified = Group.read(in, read);
                in.expect("cover");
                OptionalCovers.read(in.word(), in, verified, claim).check(listed);
                in.expect("end");
              });
    }

    /** Returns the refusal when the subtree at the first line with this keyword is replaced. */
    String refusalWith(String keyword, String replacement) {
      return refusal(replace(tree, first(keyword), replacement), classes).orElse("accepted");
    }

    int first(String keyword) {
      return IntStream.range(0, tree.size())
          .filter(i -> tree.get(i).startsWith(keyword))
          .findFirst()
          .orElseThrow();
    }

    void assertNeedsEveryClass(List<String> lines) {
      for (int[] g : classes) {
        List<int[]> fewer = new ArrayList<>(classes);
        fewer.remove(g);
        assertThat(refusal(lines, fewer)).get().asString().contains("is not listed");
      }
    }
  }

  private static List<String> words(String line) {
    return new ArrayList<>(List.of(line.strip().split(" ")));
  }

  /** Returns the line after the subtree that begins at this one. */
  private static int after(List<String> tree, int index) {
    int at = index;
    for (int pending = 1; pending > 0; pending--) {
      List<String> words = words(tree.get(at++));
      pending += words.get(0).matches("start|images") ? words.size() - 1 : 0;
    }
    return at;
  }

  private static List<String> replace(List<String> tree, int index, String replacement) {
    List<String> lines = new ArrayList<>(tree);
    lines.subList(index, after(tree, index)).clear();
    lines.add(index, replacement);
    return lines;
  }

  /** Returns the tree without one branch of an images line, or with it moved to the front. */
  private static List<String> withBranch(List<String> tree, int index, int branch, boolean front) {
    List<String> images = words(tree.get(index));
    int from = index + 1;
    for (int i = 0; i < branch; i++) {
      from = after(tree, from);
    }
    List<String> lines = new ArrayList<>(tree);
    if (front) {
      Collections.rotate(images.subList(1, branch + 2), 1);
      Collections.rotate(lines.subList(index + 1, after(tree, from)), after(tree, from) - from);
    } else {
      images.remove(branch + 1);
      lines.subList(from, after(tree, from)).clear();
    }
    lines.set(index, String.join(" ", images) + "\n");
    return lines;
  }

  @Test
  void theTreesOfRandomProductsVerifyForAnyExcludedOrders() throws IOException {
    int classes = 0;
    for (int round = 0; round < 150; round++) {
      Graph graph = Trees.randomProduct(random);
      if (!AutomorphismGroup.of(graph, Budget.unlimited()).generators().isEmpty()) {
        List<Integer> open = new ArrayList<>(Divisors.descending(graph.order()));
        open.removeIf(order -> order > 1 && random.nextInt(3) > 0);
        Specimen specimen = new Specimen(graph, open);
        assertThat(specimen.refusal(specimen.tree, specimen.classes)).isEmpty();
        classes += specimen.classes.size();
      }
    }
    assertThat(classes).isGreaterThan(200);
  }

  @Test
  void aMissingBranchIsRefused() throws IOException {
    Specimen cube = new Specimen("hypercube:4");
    int tried = 0;
    for (int i = 0; i < cube.tree.size(); i++) {
      List<String> words = words(cube.tree.get(i));
      for (int b = 0; words.get(0).equals("images") && b < words.size() - 1; b++, tried++) {
        assertThat(cube.refusal(withBranch(cube.tree, i, b, false), cube.classes))
            .contains("a branch is missing");
      }
    }
    assertThat(tried).isGreaterThan(30);
  }

  @Test
  void aFalseConjugatingElementIsRefused() throws IOException {
    Specimen cube = new Specimen("hypercube:4");
    assertThat(cube.refusalWith("leaf", line("leaf 1", Relabelling.random(16, random))))
        .contains("not an automorphism");
    int refused = 0;
    for (int i = 0; i < cube.tree.size(); i++) {
      for (int[] g : cube.tree.get(i).startsWith("leaf") ? cube.classes : List.<int[]>of()) {
        List<String> forged = replace(cube.tree, i, line("leaf 1", g));
        refused += cube.refusal(forged, cube.classes).orElse("").contains("not listed") ? 1 : 0;
      }
    }
    assertThat(refused).isGreaterThan(30);
  }

  @Test
  void aWrongPruneIsRefused() throws IOException {
    Specimen cube = new Specimen("hypercube:4");
    String identity = line("", Permutations.identity(16));
    assertThat(cube.refusalWith("leaf", "prune\n")).contains("allow an excluded order");
    assertThat(cube.refusalWith("leaf", "orbit 0\n")).contains("this orbit allows");
    assertThat(cube.refusalWith("leaf", "earlier 0 1\n")).contains("no earlier branch");
    assertThat(cube.refusalWith("leaf", "earlier 0 2\n")).contains("need not generate");
    assertThat(cube.refusalWith("leaf", "leaf 2" + identity)).contains("need not generate");
    assertThat(cube.refusalWith("leaf", "start 0\n")).contains("already determined");
    assertThat(cube.refusalWith("start", "leaf 1" + identity)).contains("more than one");
    assertThat(cube.refusalWith("start", "earlier 0 1\n")).contains("is not determined");
    assertThat(cube.refusalWith("images", "images 0 0\n")).contains("conjugate to an earlier");
  }

  /** A forger keeps every change that is accepted, and still cannot do without any class. */
  @ParameterizedTest
  @ValueSource(strings = {"hypercube:4", "px:6,1", "multipartite:2,4,4", "hamming:2,3", "gp:8,3"})
  void noMutationsLoseAClass(String name) throws IOException {
    Specimen specimen = new Specimen(name);
    List<String> tree = specimen.tree;
    assertThat(specimen.refusal(tree, specimen.classes)).isEmpty();
    int accepted = 0;
    int rounds = 600;
    for (int round = 0; round < rounds; round++) {
      List<String> mutant = mutate(tree, specimen);
      if (specimen.refusal(mutant, specimen.classes).isEmpty()) {
        tree = mutant;
        accepted++;
      }
    }
    assertThat(accepted).isBetween(20, rounds * 3 / 4);
    specimen.assertNeedsEveryClass(tree);
  }

  private List<String> mutate(List<String> tree, Specimen specimen) {
    int n = specimen.graph.order();
    int index = random.nextInt(tree.size());
    List<String> words = words(tree.get(index));
    if (words.get(0).equals("images") && random.nextBoolean()) {
      return withBranch(tree, index, random.nextInt(words.size() - 1), random.nextBoolean());
    }
    int[] g = specimen.classes.get(random.nextInt(specimen.classes.size()));
    int power = 1 + random.nextInt(4);
    return replace(
        tree,
        index,
        switch (random.nextInt(6)) {
          case 0 -> "prune\n";
          case 1 -> line("orbit", random.nextInt(n));
          case 2 -> line("leaf " + power, g);
          default -> line("earlier", random.nextInt(n), power);
        });
  }

  @Test
  void orbitLengthsExcludeOnlyTheOrdersThatDoNotDivideThem() throws IOException {
    Graph graph = NamedGraphs.parse("multipartite:2,4,6");
    assertThat(new Specimen(graph, List.of(2, 1)).refusal(2, "orbits", List.of(), List.of()))
        .isEmpty();
    assertThat(new Specimen(graph, List.of(1)).refusal(2, "orbits", List.of(), List.of()))
        .contains("the orbits allow the excluded orders [2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orbits", "tree"})
  void version1HasNeitherCover(String cover) throws IOException {
    Specimen specimen = new Specimen(NamedGraphs.parse("multipartite:2,4,6"), List.of(2, 1));
    assertThat(specimen.refusal(1, cover, specimen.tree, List.of()))
        .get()
        .asString()
        .contains("version");
  }
}
