package hamcomp.stats;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.stats.Sample.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
  @TempDir private Path folder;
  private final List<String> messages = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 1:0 !\n14 1:7 ? 14\n",
        "# 10 1:\n? 14 1: [5,-5]^7\n",
        "n,index,status,kappa\n10,1,exact,0\n14,1,bounded,7\n",
        """
        {"n":10,"index":1,"status":"exact","kappa":0}
        {"n":14,"index":1,"status":"bounded","kappa":7,"undecided":[14]}
        """
      })
  void everyFormatGivesTheSameSample(String text) throws IOException {
    ResultFiles files = ResultFiles.read(List.of(file("results", text)), messages::add);
    assertThat(files.complete()).isTrue();
    assertThat(files.samples().get(0).values())
        .containsExactly(new Value(10, 0, true), new Value(14, 7, false));
  }

  @Test
  void whatIsNoResultIsNamedAndLeftOut() throws IOException {
    Path damaged = file("damaged", "4 1:4 !\n24 1:5 !\n! 16 1: [5,-5]^7\n8 1:\n6 1:6 !\n");
    ResultFiles files = ResultFiles.read(List.of(damaged, file("empty", "")), messages::add);
    assertThat(files.complete()).isFalse();
    assertThat(files.samples()).hasSize(1);
    assertThat(Summary.of(files.samples().get(0)))
        .containsPattern("graphs +2\n +errors, left out +3\n");
    assertThat(String.join("\n", messages))
        .contains("damaged:2: no graph", "damaged:3: the code", "damaged:4:", "empty: stats needs");
  }

  @Test
  void filesOfOneNameKeepTheirPaths() throws IOException {
    List<Path> paths =
        List.of(file("a/x", "4 1:4 !\n"), file("b/x", "4 1:4 !\n"), file("b/y", "4 1:4 !\n"));
    assertThat(ResultFiles.read(paths, messages::add).samples())
        .extracting(Sample::name)
        .containsExactly(paths.get(0).toString(), paths.get(1).toString(), "y");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
