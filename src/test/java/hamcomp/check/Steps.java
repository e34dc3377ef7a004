package hamcomp.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs single steps of the checker on a piece of a certificate. */
record Steps(Path folder) {
  /** Returns the reason if the step refuses the text. */
  Optional<String> refusal(String text, Consumer<Lines> step) {
    try (Lines in = new Lines(Samples.rewrite(folder.resolve("piece"), text + "\nend\n"))) {
      step.accept(in);
      return Optional.empty();
    } catch (Refusal e) {
      return Optional.of(e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the step accepts one line, whose keyword has been read. */
  boolean accepts(String keyword, int[] arguments, Consumer<Lines> step) {
    Consumer<Lines> start = in -> in.expect(keyword);
    return refusal(line(keyword, arguments), start.andThen(step)).isEmpty();
  }

  static String line(String keyword, int... numbers) {
    return IntStream.of(numbers)
        .mapToObj(x -> " " + x)
        .collect(Collectors.joining("", keyword, "\n"));
  }
}
