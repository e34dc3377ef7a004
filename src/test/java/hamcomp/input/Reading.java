package hamcomp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hamcomp.format.InputException;
import hamcomp.input.census.Claim;
import hamcomp.input.files.InputFile;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Everything that a reader found in some input. */
public record Reading<T>(List<Entry<T>> items, List<String> notices) {
  /** Returns text as input; messages call it by the name. */
  public static Input textInput(String name, String text) {
    return new Input(
        name, name, List.of(new InputFile.Inline(name, text, false)), InputFormat.AUTO);
  }

  /** Returns a file that a test writes on one line, with ⏎ for each line end. */
  static Input oneLine(String text) {
    return textInput("in", text.replace('⏎', '\n'));
  }

  public static Reading<LabelledGraph> graphs(String text) {
    return graphs(textInput("in", text));
  }

  public static Reading<LabelledGraph> graphs(Input... inputs) {
    List<String> notices = new ArrayList<>();
    return drain(EntryReader.graphs(List.of(inputs), notices::add), notices);
  }

  static Reading<Claim> claims(Input input) {
    List<String> notices = new ArrayList<>();
    return drain(EntryReader.claims(List.of(input), notices::add), notices);
  }

  private static <T> Reading<T> drain(EntryReader<T> reader, List<String> notices) {
    List<Entry<T>> items = new ArrayList<>();
    try (reader) {
      for (Entry<T> item = reader.next(); item != null; item = reader.next()) {
        items.add(item);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reading<>(items, notices);
  }

  /** Returns the message of the one error that the input gives. */
  static String refusal(Input input) {
    return assertThrows(InputException.class, graphs(input).only()::read).getMessage();
  }

  Entry<T> only() {
    assertThat(items).hasSize(1);
    return items.get(0);
  }

  /** Returns each item's order and index, as {@code 10:2}. */
  List<String> headings() {
    return items.stream()
        .map(item -> item.place().heading())
        .map(h -> h.order() + ":" + h.index())
        .toList();
  }

  /** Returns the edges by their labels, as {@code a-b a-c}, sorted as text. */
  static String edges(LabelledGraph input) {
    TreeSet<String> edges = new TreeSet<>();
    int[] ends = input.graph().edges();
    for (int i = 0; i < ends.length; i += 2) {
      String u = input.labels().get(ends[i]);
      String v = input.labels().get(ends[i + 1]);
      edges.add(u.compareTo(v) < 0 ? u + "-" + v : v + "-" + u);
    }
    return String.join(" ", edges);
  }
}
