package hamcomp.stats;

import hamcomp.format.InputException;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.census.Claim;
import hamcomp.stats.Sample.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * The samples in some results files. The values are taken on trust.
 *
 * @param samples one for each file or directory that holds a result
 * @param complete whether every record was a result
 */
public record ResultFiles(List<Sample> samples, boolean complete) {
  /** Reads the files. A record that is no result is left out, and the consumer hears why. */
  public static ResultFiles read(List<Path> paths, Consumer<String> messages) throws IOException {
    List<String> names = paths.stream().map(ResultFiles::shortName).toList();
    List<Sample> samples = new ArrayList<>();
    boolean complete = true;
    for (Path path : paths) {
      boolean unique = Collections.frequency(names, shortName(path)) == 1;
      Sample sample = new Sample(unique ? shortName(path) : path.toString());
      try (EntryReader<Claim> reader = EntryReader.claims(List.of(Input.of(path)), messages)) {
        for (Entry<Claim> entry = reader.next(); entry != null; entry = reader.next()) {
          try {
            sample.add(value(entry));
          } catch (InputException e) {
            messages.accept(e.getMessage());
            sample.leaveOut();
            complete = false;
          }
        }
      }
      if (sample.size() > 0) {
        samples.add(sample);
      } else {
        messages.accept(
            path + ": stats needs results in the format lcf, compression, jsonl or csv");
      }
    }
    return new ResultFiles(List.copyOf(samples), complete);
  }

  private static String shortName(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return path.toString().equals("-") ? "standard input" : (name == null ? path : name).toString();
  }

  private static Value value(Entry<Claim> entry) {
    Claim claim = entry.read();
    if (claim.code() != null && claim.code().order() != claim.order()) {
      throw new InputException(
          entry.place().where(),
          "the code has " + claim.code().order() + " vertices, not " + claim.order());
    }
    try {
      return new Value(claim.order(), claim.kappa(), claim.exact());
    } catch (IllegalArgumentException e) {
      throw new InputException(entry.place().where(), String.valueOf(e.getMessage()));
    }
  }
}
