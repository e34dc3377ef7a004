package hamcomp.check;

import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Dart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small voltage graphs, of which some have a tour that lifts and some have none. */
public record RandomQuotients(Random random) {
  private static final int[] MODULI = {1, 2, 3, 6, 6, 10, 15, 30};

  public Quotient next(int m) {
    return next(m, m / 2, 3);
  }

  /** Returns a cycle or path with chords, on which one voltage in so many is random. */
  public Quotient next(int m, int chords, int rarity) {
    int modulus = MODULI[random.nextInt(MODULI.length)];
    int[] around = shuffled(IntStream.range(0, m).toArray());
    List<Dart> darts = new ArrayList<>();
    for (int i = random.nextInt(2); i < m + chords; i++) {
      int u = i < m ? around[i] : random.nextInt(m);
      int v = i < m ? around[(i + 1) % m] : random.nextInt(m);
      int z = random.nextInt(rarity) == 0 ? random.nextInt(modulus) : 0;
      darts.add(new Dart(u, v, z));
      darts.add(new Dart(v, u, (modulus - z) % modulus));
    }
    return new Quotient(m, modulus, darts);
  }

  public int[] shuffled(int[] values) {
    List<Integer> list = new ArrayList<>(IntStream.of(values).boxed().toList());
    Collections.shuffle(list, random);
    return list.stream().mapToInt(Integer::intValue).toArray();
  }
}
