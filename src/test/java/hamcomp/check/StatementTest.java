package hamcomp.check;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.graph.Graph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test of an isomorphism, on the path 0, 1, 2 beside the lone vertex 3. */
class StatementTest {
  private Statement path;

  @BeforeEach
  void prove(@TempDir Path folder) throws Exception {
    String text =
        "hamcomp-certificate 1\nvertices 4\nedges 0 1 1 2\nkappa 0\nopen 4 2 1\ncover none\nend\n";
    path = Checker.verify(Files.writeString(folder.resolve("a.cert"), text));
  }

  @Test
  void ofAllMapsJustTheIsomorphismsPass() {
    int[] edges = Graph.of(4, 2, 3, 3, 0).edges();
    assertThat(
            IntStream.range(0, 6 * 6 * 6 * 6)
                .mapToObj(i -> new int[] {i / 216 - 1, i / 36 % 6 - 1, i / 6 % 6 - 1, i % 6 - 1})
                .filter(map -> path.isAbout(4, edges, map))
                .map(Arrays::toString))
        .containsExactly("[0, 3, 2, 1]", "[2, 3, 0, 1]");
  }

  @Test
  void noOtherGraphPasses() {
    int[] identity = {0, 1, 2, 3};
    assertThat(path.isAbout(4, new int[] {2, 1, 1, 0}, identity)).isTrue();
    int[][] others = {{0, 1}, {0, 1, 1, 0}, {0, 1, 1, 2, 2, 3}, {0, 1, 1, 2, 3}, {0, 1, 1, 4}};
    assertThat(Arrays.stream(others)).noneMatch(edges -> path.isAbout(4, edges, identity));
    assertThat(path.isAbout(3, new int[] {0, 1, 1, 2}, new int[] {0, 1, 2})).isFalse();
  }
}
