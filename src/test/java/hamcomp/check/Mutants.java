package hamcomp.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded changes to genuine certificates. */
public final class Mutants {
  private final Random random = new Random(1);
  private final List<String> texts;

  /** All lines of all the certificates, to splice in. */
  private final List<List<String>> stock = new ArrayList<>();

  private int made;

  public Mutants(List<String> texts) {
    this.texts = texts;
    texts.forEach(text -> stock.addAll(parse(text)));
  }

  /** Returns one of the certificates with a change or two. Every third also claims kappa = 0. */
  public String next() {
    List<List<String>> lines = parse(pick(texts));
    if (made++ % 3 == 0) {
      understate(lines);
    }
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      mutate(lines);
    }
    return lines.stream().map(line -> String.join(" ", line)).collect(Collectors.joining("\n"));
  }

  private static List<List<String>> parse(String text) {
    return text.lines()
        .filter(line -> !line.startsWith("#"))
        .<List<String>>map(line -> new ArrayList<>(List.of(line.split(" "))))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  /** Drops the witness and says that kappa is 0, which is false if there was a witness. */
  private void understate(List<List<String>> lines) {
    lines.get(3).set(1, "0");
    lines.removeIf(line -> line.get(0).equals("cycle"));
    // The rotation becomes a class, with some refutation of the stock.
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).get(0).equals("rotation")) {
        List<String> rotation = lines.remove(i);
        rotation.set(0, "class");
        List<String> refutation = pick(stock);
        while (!refutation.get(0).matches("direct|forced|separator|parity|search|frontier|sat")) {
          refutation = pick(stock);
        }
        lines.addAll(lines.size() - 1, List.of(rotation, new ArrayList<>(refutation)));
      }
    }
  }

  private void mutate(List<List<String>> lines) {
    int index = 1 + random.nextInt(lines.size() - 1);
    List<String> line = lines.get(index);
    int at = random.nextInt(line.size());
    List<String> edges = lines.get(2);
    int end = random.nextInt(edges.size()) | 1;
    switch (random.nextInt(14)) {
      case 0 -> lines.remove(index);
      case 1 -> lines.add(index, new ArrayList<>(line));
      case 2 -> Collections.swap(lines, index, 1 + random.nextInt(lines.size() - 1));
      case 3 -> lines.set(index, new ArrayList<>(pick(stock)));
      case 4 -> lines.subList(index, Math.min(index + 2, lines.size() - 1)).clear();
      case 5 -> line.set(at, number());
      case 6 -> line.add(at + 1, number());
      case 7 -> line.subList(Math.max(at, 1), Math.max(at + 1, 1)).clear();
      case 8 -> Collections.swap(line, at, random.nextInt(line.size()));
      case 9 -> edges.set(random.nextInt(edges.size()), number());
      case 10, 11 -> edges.subList(end, Math.min(end + 2, edges.size())).clear();
      default -> edges.addAll(List.of(number(), number()));
    }
  }

  private String number() {
    return random.nextInt(40) == 0
        ? pick(List.of("2147483647", "-2147483648", "4294967297", "x"))
        : Integer.toString(random.nextInt(13) - 1);
  }
}
