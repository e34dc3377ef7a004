package hamcomp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.format.InputException;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Reading;
import hamcomp.input.census.Claim;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The samples named csv-* were written by release f968be5, and the others by release ea297c8. Later
 * releases add samples, and never change these.
 */
class ResultFilesOfEarlierReleasesTest {
  private static final List<String> SOLVED =
      List.of("4 1 = 4", "10 1 = 0", "5 1 = 5", "error", "8 1 = 4");
  private static final String WHOLE = "4 1:4 !\n10 1:0 !\n5 1:5 !\nerror 5 2:\n8 1:4 !\n";

  @TempDir Path folder;

  private Path sample(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  private static List<String> values(String text) throws IOException {
    List<String> values = new ArrayList<>();
    try (EntryReader<Claim> reader =
        EntryReader.claims(List.of(Reading.textInput("in", text)), values::add)) {
      for (Entry<Claim> entry = reader.next(); entry != null; entry = reader.next()) {
        try {
          Claim claim = entry.read();
          values.add(
              claim.order()
                  + " "
                  + claim.index()
                  + (claim.exact() ? " = " : " >= ")
                  + claim.kappa());
        } catch (InputException e) {
          values.add("error");
        }
      }
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcf", "compression", "jsonl", "csv"})
  void oldAndNewFilesReadAlike(String format) throws IOException {
    List<String> old = values(Files.readString(sample("results." + format)));
    assertThat(old).startsWith(SOLVED.toArray(String[]::new)).endsWith("28 1 >= 0").hasSize(6);
    assertThat(values(Run.of("solve --format", format, sample("graphs.txt")).out()))
        .isEqualTo(SOLVED);
  }

  @Test
  void noFieldIsLostAndNoColumnMoves() throws IOException {
    Path graphs = sample("graphs.txt");
    assertThat(Run.of("solve --format csv", graphs).out())
        .startsWith(Files.readAllLines(sample("results.csv")).get(0));
    List<String> keys =
        Pattern.compile("\"\\w+\":")
            .matcher(Files.readString(sample("results.jsonl")))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(Run.of("solve --format jsonl", graphs).out()).contains(keys);
  }

  @Test
  void oldShardsOfAFileWithAHeaderMergeAndResume() throws IOException {
    Path journal = sample("csv-shard-0.run");
    sample("csv-shard-1.run");
    Path first = sample("csv-shard-0");
    Path second = sample("csv-shard-1");
    String whole = Files.readString(sample("csv-merged"));
    assertThat(Run.of("merge", first, second).out()).isEqualTo(whole);

    List<String> lines = Files.readAllLines(journal);
    Files.write(journal, lines.subList(0, lines.size() - 1));
    assertThat(Run.of("merge", first, second).err()).contains("0/2 is unfinished");
    assertThat(Run.of("solve --format csv --shard 0/2 --resume -o", first, sample("graphs.txt")))
        .isEqualTo(new Run(0, "", ""));
    assertThat(values(Run.of("merge", first, second).out())).isEqualTo(SOLVED);
  }

  @Test
  void oldShardsMergeAndResume() throws IOException {
    sample("shard-0.run");
    sample("shard-1.run");
    Path first = sample("shard-0");
    Path second = sample("shard-1");
    assertThat(Run.of("merge", first, second).out()).isEqualTo(WHOLE);

    Files.writeString(first, "4 1:4 !\n5 1");
    String graphs = Files.readString(sample("graphs.txt"));
    assertThat(Run.withInput(graphs, "solve - --format compression --shard 0/2 --resume -o", first))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Run.of("merge", first, second).out()).isEqualTo(WHOLE);
  }
}
