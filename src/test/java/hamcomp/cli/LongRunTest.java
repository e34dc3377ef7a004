package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.format.Graph6;
import hamcomp.graph.NamedGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
  @TempDir Path folder;
  private Path input;
  private Path out;

  @BeforeEach
  void writeInput() throws IOException {
    StringBuilder graphs = new StringBuilder("C~\nD?\n");
    for (int n = 12; n >= 5; n--) {
      graphs.append(Graph6.toSparse6(NamedGraphs.parse("gp:" + n + ",2"))).append('\n');
    }
    input = Files.writeString(folder.resolve("in.s6"), graphs);
    out = folder.resolve("out");
  }

  private Path shard(int residue, int modulus, String options, Path graphs) {
    Path file =
        folder.resolve(
            "part-" + residue + "-" + modulus + options.replace(" ", "") + graphs.getFileName());
    Run.of("solve " + options + " --shard " + residue + "/" + modulus + " -o", file, graphs);
    return file;
  }

  private static Path journal(Path file) {
    return Path.of(file + ".run");
  }

  private static void cut(Path file, long length) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) length));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "lcf", "compression", "jsonl", "csv"})
  void threadsShardsAndResumingChangeNoByte(String format) throws IOException {
    String options = "--format " + format;
    String whole = Run.of("solve --threads 1", options, input).out();
    assertThat(Run.of("solve --threads 5", options, input).out()).isEqualTo(whole);

    Run merged =
        Run.of(
            "merge",
            shard(2, 3, options, input),
            shard(0, 3, options, input),
            shard(1, 3, options, input));
    assertThat(merged).isEqualTo(new Run(2, whole, ""));

    for (int percent : new int[] {0, 100, 1, 50, 99}) {
      if (Files.exists(out)) {
        cut(out, Files.size(out) * percent / 100);
        cut(journal(out), Files.size(journal(out)) - percent % 7);
      }
      assertThat(Run.of("solve --resume -o", out, options, input).status()).isEqualTo(2);
      assertThat(Files.readString(out)).isEqualTo(whole);
    }
  }

  @Test
  void aResumeOfAnotherRunIsRefusedAndChangesNothing() throws IOException {
    Run.of("solve --format lcf -o", out, input);
    String written = Files.readString(out);
    Path longer = Files.writeString(folder.resolve("longer"), Files.readString(input) + "C~\n");
    String resume = "solve --resume --format lcf -o";
    assertThat(Run.of(resume, out, longer).err()).contains("other input");
    assertThat(Run.of(resume, out, input, "--seed 1").err()).contains("other options (seed=0)");
    assertThat(Run.of(resume, out, input, "--shard 0/2").err()).contains("--shard 0/1");
    assertThat(Run.of(resume, out, input, "--certificates", folder).err())
        .contains("no --certificates");
    assertThat(out).hasContent(written);

    Files.writeString(out, written.replace("! 4 1", "! 4 2"));
    assertThat(Run.of(resume, out, input).err()).contains("was changed");
    Files.delete(journal(out));
    assertThat(Run.of(resume, out, input).err()).contains("not written with -o");
    assertThat(out).hasContent(written.replace("! 4 1", "! 4 2"));
  }

  @Test
  void standardInputIsComparedAsItIsReadAgain() {
    for (String graphs : List.of("C~\nBw\n", "C~\nBW\n", "C~\n", "C~\nBw\n")) {
      Run run = Run.withInput(graphs, "solve - --format compression --resume -o", out);
      assertThat(run.status()).isEqualTo(graphs.equals("C~\nBw\n") ? 0 : 2);
      assertThat(out).hasContent("4 1:4 !\n3 1:3 !\n");
    }
  }

  @Test
  void theOutputNeverReplacesAnInputButMayLieInItsDirectory() throws IOException {
    String graphs = Files.readString(input);
    assertThat(Run.of("solve -o", input, input).err()).contains("would overwrite an input");
    assertThat(Run.of("solve -o", input, folder).err()).contains("would overwrite an input");
    assertThat(input).hasContent(graphs);
    Run.of("solve --format lcf -o", out, folder);
    assertThat(Run.of("solve --format lcf --resume -o", out, folder).err()).isEmpty();
    assertThat(Files.readAllLines(out)).hasSize(10);
  }

  @Test
  void mergeNamesWhatIsWrongAndWritesNothing() throws IOException {
    String options = "--format lcf";
    Path first = shard(0, 2, options, input);
    Path second = shard(1, 2, options, input);
    Path other =
        Files.writeString(folder.resolve("other"), Files.readString(input).replace("C~", "Bw"));
    assertRefused("shard 1/2 is missing", first);
    assertRefused("shard 0/2 is doubled", first, second, first);
    assertRefused("is shard 1/3", first, shard(1, 3, options, input));
    assertRefused("other options", first, shard(1, 2, "--format csv", input));
    assertRefused("other input", first, shard(1, 2, options, other));
    assertRefused("not written with -o", first, input);
    cut(second, Files.size(second) - 1);
    assertRefused("cut or changed", first, second);
    cut(journal(second), Files.size(journal(second)) - 1);
    assertRefused("shard 1/2 is unfinished", first, second);
  }

  private void assertRefused(String message, Path... shards) {
    Run run = Run.of(Stream.concat(Stream.of("merge -o", out), Arrays.stream(shards)).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void mergeTakesADirectoryWithEmptyShards() throws IOException {
    Path two = Files.writeString(folder.resolve("two"), "C~\nBw\n");
    for (int residue = 0; residue < 4; residue++) {
      shard(residue, 4, "--format compression", two);
    }
    assertThat(Run.of("merge -o", out, folder)).isEqualTo(new Run(0, "", ""));
    assertThat(out).hasContent("4 1:4 !\n3 1:3 !\n");
  }

  @ParameterizedTest
  @CsvSource({"hamcomp-run 1, hamcomp-run 2", "'shard ', 'part '", "'done ', 'done x '"})
  void aDamagedJournalIsRefusedAndTheResultsStay(String sound, String damaged) throws IOException {
    Run.of("solve --format lcf -o", out, input);
    String written = Files.readString(out);
    Files.writeString(journal(out), Files.readString(journal(out)).replace(sound, damaged));
    assertThat(Run.of("solve --format lcf --resume -o", out, input).err()).contains("is damaged");
    assertThat(out).hasContent(written);
  }

  @Test
  void mergeNeverReplacesAShardAndPassesOverJournals() throws IOException {
    Path first = shard(0, 2, "--format lcf", input);
    Path second = shard(1, 2, "--format lcf", input);
    String whole = Run.of("solve --format lcf", input).out();
    for (Path file : List.of(first, journal(second))) {
      assertThat(Run.of("merge -o", file, first, second).err()).contains("overwrite a shard");
    }
    assertThat(Run.of("merge", first, journal(first), second).out()).isEqualTo(whole);
  }
}
