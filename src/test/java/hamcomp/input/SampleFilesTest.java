package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.compression.HamiltonianCompression;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as the tools of the field write them, each with the graphs that it means. */
class SampleFilesTest {
  static final Path FOLDER = Path.of("src/test/resources/hamcomp/input");

  private static final Pattern FLAG = Pattern.compile("--input-format (\\w+)");

  /** For each file that is refused, what the refusal must name. */
  private static final Map<String, String> CAUSES =
      Map.ofEntries(
          Map.entry("dreadnaut-.*|listg-(c|cq|dt)_.*", "dreadnaut"),
          Map.entry("edges-rownumbers.txt|mma-adjlists-cycle.m", "can be read in 2 ways"),
          Map.entry("edges-two-a-line.txt", "no known format"),
          Map.entry("edges-on-one-line.txt", "has no row"),
          Map.entry("dot-one-undirected-arc.dot|yed-.*", "has no reverse"),
          Map.entry("first-edge-like-a-title.txt", "occurs nowhere else"),
          Map.entry("json-unknown-key.json", "may hold vertices"),
          Map.entry("pandas-records.jsonl", "as one list"),
          Map.entry("r-print-matrix-14.txt", "matrix"),
          Map.entry("g6-(named|order|then).*|lcf-table.txt", "a table"),
          Map.entry("genreg14.scd|multicode.mc", "binary"),
          Map.entry("igraph.lgl", "LGL"),
          Map.entry("matrix-long.txt", "no edge"),
          Map.entry("ml-.*", "multiline adjlist"),
          Map.entry("mm-.*", "Matrix Market"),
          Map.entry("multig-T.txt", "multig"),
          Map.entry("nx.gexf", "GEXF"),
          Map.entry(".*\\.net", "Pajek"),
          Map.entry("planarity-.*", "Planarity"),
          Map.entry("pynauty.txt", "single argument"),
          Map.entry("rows-list.txt", "write lists of neighbours as"),
          Map.entry("s6-repr-misread.txt", "backslashes"),
          Map.entry("sif.sif", "no vertex"),
          Map.entry("tgf.tgf", "Trivial Graph Format"));

  record Expected(String file, String must, List<String> graphs) {}

  static List<Expected> table() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(row -> new Expected(row[0], row[1], List.of(row[2].split(" ", -1))))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("table")
  void aFileGivesItsGraphsOrOneRefusalThatNamesTheCause(Expected expected) throws IOException {
    Input input = Input.of(FOLDER.resolve(expected.file()));
    String cause =
        CAUSES.entrySet().stream()
            .filter(entry -> expected.file().matches(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
    if (expected.must().equals("error after")) {
      List<Entry<LabelledGraph>> entries = Reading.graphs(input).items();
      assertThat(values(entries.subList(0, entries.size() - 1))).isEqualTo(expected.graphs());
      assertThatThrownBy(entries.get(entries.size() - 1)::read)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(expected.file(), "cut");
      return;
    }
    if (cause == null) {
      assertThat(values(input)).isEqualTo(expected.graphs());
      return;
    }
    assertThat(expected.must()).endsWith("refuse");
    String message = Reading.refusal(input);
    assertThat(message).contains(expected.file() + ":", cause);
    List<List<String>> offered = new ArrayList<>();
    for (Matcher flag = FLAG.matcher(message); flag.find(); ) {
      offered.add(values(input.as(InputFormat.valueOf(flag.group(1).toUpperCase(Locale.ROOT)))));
    }
    if (!offered.isEmpty()) {
      assertThat(offered).doesNotHaveDuplicates().contains(expected.graphs());
    }
  }

  private static List<String> values(Input input) {
    return values(Reading.graphs(input).items());
  }

  private static List<String> values(List<Entry<LabelledGraph>> entries) {
    List<String> values = new ArrayList<>();
    for (Entry<LabelledGraph> entry : entries) {
      Graph graph = entry.read().graph();
      values.add(graph.order() + ":" + HamiltonianCompression.solve(graph).kappa());
    }
    return values;
  }
}
