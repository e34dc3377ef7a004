package hamcomp.symmetry.group;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.IntList;
import hamcomp.graph.Permutations;
import hamcomp.oracle.Relabelling;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AutomorphismTest {
  @Test
  void behavesAsItsArrayHoweverItIsStored() {
    int n = 400;
    SplittableRandom random = new SplittableRandom(1);
    for (int size = 0; size < 60; size++) {
      int[] points = Relabelling.random(n, random);
      int[] shuffle = Relabelling.random(size, random);
      int[] images = Permutations.identity(n);
      IntList candidates = new IntList();
      for (int i = 0; i < size; i++) {
        images[points[i]] = points[shuffle[i]];
        candidates.add(points[i]);
        candidates.add(points[i / 2]);
      }
      Automorphism g = Automorphism.of(n, candidates, v -> images[v]);
      int[] h = Relabelling.random(n, random);
      assertThat(g.isSparse()).isEqualTo(size <= 20);
      assertThat(g.toArray()).isEqualTo(images);
      assertThat(g.inverse().toArray()).isEqualTo(Permutations.inverse(images));
      assertThat(g.then(h.clone())).isEqualTo(Permutations.product(images, h));
      for (int v = 0; v < n; v++) {
        assertThat(g.image(v)).isEqualTo(images[v]);
      }
    }
  }
}
