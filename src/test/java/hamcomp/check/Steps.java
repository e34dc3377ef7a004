package hamcomp.check;

import hamcomp.check.core.Lines;
import hamcomp.check.core.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs single steps of the checker on a piece of a certificate. */
public record Steps(Path folder, int version) {
  public Steps(Path folder) {
    this(folder, 2);
  }

  /** Returns the reason if the step refuses the text. */
  public Optional<String> refusal(String text, Consumer<Lines> step) {
    String piece = "hamcomp-certificate " + version + "\n" + text + "\nend\n";
    try (Lines in = new Lines(Samples.rewrite(folder.resolve("piece"), piece))) {
      in.readHeader();
      step.accept(in);
      return Optional.empty();
    } catch (Refusal e) {
      return Optional.of(e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the step accepts one line, whose keyword has been read. */
  public boolean accepts(String keyword, int[] arguments, Consumer<Lines> step) {
    Consumer<Lines> start = in -> in.expect(keyword);
    return refusal(line(keyword, arguments), start.andThen(step)).isEmpty();
  }

  public static String line(String keyword, int... numbers) {
    return IntStream.of(numbers)
        .mapToObj(x -> " " + x)
        .collect(Collectors.joining("", keyword, "\n"));
  }
}
