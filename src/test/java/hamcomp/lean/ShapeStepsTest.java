package hamcomp.lean;

import static hamcomp.lean.DrawnQuotient.line;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lean and Java give the same verdict on seeded uses, right and wrong, of the steps {@code direct},
 * {@code separator}, {@code grinberg} and {@code contract}.
 */
class ShapeStepsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);
  private static final int[] ORDERS = {1, 2, 3, 4, 6, 10, 15};

  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void direct() throws Exception {
    compare(() -> anyQuotient(1 + random.nextInt(3), random.nextInt(4)).certificate("direct\n"));
  }

  @Test
  void separator() throws Exception {
    compare(
        () -> {
          int m = 2 + random.nextInt(8);
          List<Integer> removed = shuffled(m).subList(0, random.nextInt(Math.min(m, 4)));
          return anyQuotient(m, m + random.nextInt(m))
              .certificate(line("separator", sometimesDamaged(removed, m)));
        });
  }

  @Test
  void grinberg() throws Exception {
    compare(
        () -> {
          List<List<Integer>> around = planeGraph(random.nextInt(9));
          if (random.nextInt(10) == 0) {
            around.add(List.of());
          }
          if (random.nextInt(5) == 0) {
            Collections.shuffle(around.get(0), random);
          }
          DrawnQuotient quotient = new DrawnQuotient(around.size(), 1);
          List<Integer> neighbours = new ArrayList<>();
          for (int u = 0; u < around.size(); u++) {
            for (int v : around.get(u)) {
              quotient.join(u, v, 0);
              neighbours.add(v);
            }
          }
          return quotient.certificate(
              line("grinberg", sometimesDamaged(neighbours, around.size())));
        });
  }

  /** The step after the contraction holds just if no tour of the new quotient lifts. */
  @Test
  void contractionKeepsTheSums() throws Exception {
    compare(
        () -> {
          int k = ORDERS[random.nextInt(ORDERS.length)];
          int count = 2 + random.nextInt(5);
          List<Integer> groups = groups(count);
          DrawnQuotient quotient = new DrawnQuotient(groups.size(), k);
          for (int[] link : links(groups, count)) {
            quotient.join(link[0], link[1], random.nextInt(4) == 0 ? random.nextInt(k) : 0);
          }
          return quotient.certificate(
              line("contract", sometimesDamaged(groups, count + 1))
                  + line("frontier " + (k == 4 ? 2 : k), shuffled(count)));
        });
  }

  /** The colours that fit the new quotient in Java fit it in Lean only if the shifts agree. */
  @Test
  void contractionGivesTheSameVoltages() throws Exception {
    compare(
        () -> {
          List<Integer> groups = groups(3);
          int[] colour = random.ints(groups.size(), 0, 3).toArray();
          DrawnQuotient quotient = new DrawnQuotient(groups.size(), 3);
          for (int[] link : links(groups, 3)) {
            quotient.join(link[0], link[1], colour[link[1]] - colour[link[0]]);
          }
          String text = "";
          for (int guess = 0; guess < 9; guess++) {
            String parity = line("parity 3 0 0", List.of(guess / 3, guess % 3));
            text = quotient.certificate(line("contract", groups) + parity);
            Path file = Files.writeString(Files.createTempFile(folder, "guess", ".cert"), text);
            if (LeanVerify.verifiedByJava(file).isPresent()) {
              break;
            }
          }
          return text;
        });
  }

  private void compare(Callable<String> certificates) throws Exception {
    LeanVerify.require();
    int verified = 0;
    for (int i = 0; i < ROUNDS; i++) {
      Path file = Files.writeString(folder.resolve(i + ".cert"), certificates.call());
      verified += LeanVerify.assertAgreesWithJava(file) ? 1 : 0;
    }
    assertThat(verified).as("valid certificates").isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  private DrawnQuotient anyQuotient(int m, int darts) {
    int k = ORDERS[random.nextInt(ORDERS.length)];
    DrawnQuotient quotient = new DrawnQuotient(m, k);
    for (int i = 0; i < darts; i++) {
      quotient.join(random.nextInt(m), random.nextInt(m), random.nextInt(k));
    }
    return quotient;
  }

  /**
   * Returns the neighbours of each vertex in cyclic order. The graph grows from an edge by paths
   * across a face, and now and then by a leaf, so it may have bridges and cut vertices.
   */
  private List<List<Integer>> planeGraph(int paths) {
    List<List<Integer>> around = new ArrayList<>();
    around.add(new ArrayList<>(List.of(1)));
    around.add(new ArrayList<>(List.of(0)));
    for (int i = 0; i < paths; i++) {
      int start = random.nextInt(around.size());
      int corner = random.nextInt(around.get(start).size());
      int end = start;
      int endCorner = corner;
      for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
        int next = around.get(end).get(endCorner);
        endCorner = (around.get(next).indexOf(end) + 1) % around.get(next).size();
        end = next;
      }
      boolean leaf = end == start || random.nextInt(10) == 0;
      int last = start;
      if (leaf || around.get(start).contains(end) || random.nextBoolean()) {
        last = around.size();
        around.add(new ArrayList<>(List.of(start)));
        around.get(start).add(corner, last);
      }
      if (!leaf) {
        around.get(last).add(last == start ? corner : 1, end);
        around.get(end).add(endCorner, last);
      }
    }
    return around;
  }

  /** Returns the group of each vertex. A few groups are as large as they may be, or larger. */
  private List<Integer> groups(int count) {
    List<Integer> groups = new ArrayList<>();
    for (int group = 0; group < count; group++) {
      int size = random.nextInt(30) == 0 ? 16 + random.nextInt(2) : 1 + random.nextInt(4);
      groups.addAll(Collections.nCopies(size, group));
    }
    Collections.shuffle(groups, random);
    return groups;
  }

  /** Returns a cycle through one group after another, with chords inside them and between them. */
  private List<int[]> links(List<Integer> groups, int count) {
    List<Integer> cycle = shuffled(groups.size());
    cycle.sort((u, v) -> groups.get(u) - groups.get(v));
    List<int[]> links = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      int u = cycle.get(i);
      int v = cycle.get((i + 1 + random.nextInt(3)) % cycle.size());
      if (random.nextInt(20) > 0) {
        links.add(new int[] {u, cycle.get((i + 1) % cycle.size())});
      }
      if (groups.get(u).equals(groups.get(v))) {
        links.add(new int[] {u, v});
      }
    }
    for (int chords = random.nextInt(count); chords > 0; chords--) {
      links.add(random.ints(2, 0, groups.size()).toArray());
    }
    return links;
  }

  /** One time in five, drops, changes or adds a number. A new number may be the bound itself. */
  private List<Integer> sometimesDamaged(List<Integer> numbers, int bound) {
    List<Integer> damaged = new ArrayList<>(numbers);
    int kind = random.nextInt(15);
    int at = random.nextInt(numbers.size() + 1);
    if (kind < 2 && at < numbers.size()) {
      damaged.remove(at);
    }
    if (kind == 1 || kind == 2) {
      damaged.add(at, random.nextInt(bound + 1));
    }
    return damaged;
  }

  private List<Integer> shuffled(int n) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
