package hamcomp.batch.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.format.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The shards of one run, checked to be complete, and dealt back into the order of the input. */
public final class Merge {
  private static final int MISSING_NAMED = 20;

  /** The file of one shard. */
  private record Part(Path path, Journal journal) {
    Checkpoint end() {
      List<Checkpoint> all = journal.checkpoints();
      return all.isEmpty() ? Checkpoint.START : all.get(all.size() - 1);
    }
  }

  /** The shards by their residue. */
  private final SortedMap<Integer, Part> parts = new TreeMap<>();

  /** The first shard that is whole. The others must have read the same input. */
  private @Nullable Part sound;

  /**
   * Checks the shards, given in any order. A directory stands for the shards in it.
   *
   * @throws IOException naming each shard that is missing, doubled, unfinished, changed or foreign
   */
  public Merge(List<Path> arguments) throws IOException {
    List<Path> paths = shards(arguments);
    Part first = new Part(paths.get(0), Journal.read(paths.get(0)));
    List<String> problems = new ArrayList<>();
    for (Path path : paths) {
      add(new Part(path, Journal.read(path)), first).ifPresent(problems::add);
    }
    if (parts.size() < first.journal.shard().modulus()) {
      problems.add(missing(first.journal.shard().modulus()));
    }
    if (!problems.isEmpty()) {
      throw new IOException("cannot merge: " + String.join("\n  ", problems));
    }
  }

  private static List<Path> shards(List<Path> arguments) throws IOException {
    List<Path> shards = new ArrayList<>();
    for (Path argument : arguments) {
      if (Files.isDirectory(argument)) {
        try (Stream<Path> files = Files.list(argument)) {
          files.filter(file -> Files.exists(Journal.beside(file))).sorted().forEach(shards::add);
        }
      } else if (!Files.exists(argument)) {
        throw new NoSuchFileException(argument.toString());
      } else if (!argument.toString().endsWith(Journal.SUFFIX)
          || Files.exists(Journal.beside(argument))) {
        // A pattern such as shard* matches the journals too.
        shards.add(argument);
      }
    }
    if (shards.isEmpty()) {
      throw new InputException(arguments.get(0).toString(), "there is no shard here");
    }
    return shards;
  }

  /** Adds the shard if it belongs to the run of the first, and returns what is wrong with it. */
  private Optional<String> add(Part part, Part first) throws IOException {
    Path path = part.path;
    Shard shard = part.journal.shard();
    if (!part.journal.settings().equals(first.journal.settings())) {
      String options = part.journal.settingsUnlike(first.journal);
      return Optional.of(path + " has other options than " + first.path + ": " + options);
    } else if (shard.modulus() != first.journal.shard().modulus()) {
      String other = first.path + " is shard " + first.journal.shard();
      return Optional.of(path + " is shard " + shard + ", but " + other);
    }
    Part twin = parts.putIfAbsent(shard.residue(), part);
    if (twin != null) {
      return Optional.of("shard " + shard + " is doubled: " + twin.path + " and " + path);
    } else if (!part.end().complete()) {
      return Optional.of("shard " + shard + " is unfinished: continue " + path + " with --resume");
    } else if (sound != null && !sound.end().cursor().equals(part.end().cursor())) {
      return Optional.of(path + " is from other input than " + sound.path);
    } else if (Files.size(path) != part.end().bytes()
        || FileUtils.checksum(path.toFile(), new CRC32C()).getValue() != part.end().checksum()) {
      return Optional.of(path + " was cut or changed after it was written");
    }
    sound = sound == null ? part : sound;
    return Optional.empty();
  }

  private String missing(int modulus) {
    int count = modulus - parts.size();
    String names =
        IntStream.range(0, modulus)
            .filter(residue -> !parts.containsKey(residue))
            .limit(MISSING_NAMED)
            .mapToObj(residue -> residue + "/" + modulus)
            .collect(Collectors.joining(", "));
    return count == 1
        ? "shard " + names + " is missing"
        : count + " shards are missing: " + names + (count > MISSING_NAMED ? ", ..." : "");
  }

  /** Returns the tally of each shard, as its journal has it. */
  public List<String> tallies() {
    return parts.values().stream().map(part -> part.end().tally()).toList();
  }

  /** Writes what a run without shards would have written. */
  public void writeTo(Writer out) throws IOException {
    List<Part> all = List.copyOf(parts.values());
    List<BufferedReader> readers = new ArrayList<>();
    try {
      for (Part part : parts.values()) {
        BufferedReader reader = Files.newBufferedReader(part.path, UTF_8);
        readers.add(reader);
        if (part.journal.headerBytes() > 0) {
          copyRecord(part, reader, readers.size() == 1 ? out : Writer.nullWriter());
        }
      }
      for (long item = 0; item < all.get(0).end().cursor().items(); item++) {
        int residue = (int) (item % parts.size());
        copyRecord(all.get(residue), readers.get(residue), out);
      }
      out.flush();
    } finally {
      IOUtils.close(readers.toArray(BufferedReader[]::new));
    }
  }

  /** Writes the same to a file, which appears whole or not at all. */
  public void writeTo(Path file) throws IOException {
    for (Part part : Files.exists(file) ? parts.values() : List.<Part>of()) {
      if (Files.isSameFile(part.path(), file)
          || Files.isSameFile(Journal.beside(part.path()), file)) {
        throw new InputException(file.toString(), "the output would overwrite a shard");
      }
    }
    if (ResumableFile.isStream(file)) {
      try (Writer out = Files.newBufferedWriter(file, UTF_8, StandardOpenOption.APPEND)) {
        writeTo(out);
      }
      return;
    }
    Path partial =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try (Writer out = Files.newBufferedWriter(partial, UTF_8)) {
        writeTo(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + InputException.describe(e), e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void copyRecord(Part part, BufferedReader reader, Writer out) throws IOException {
    String line;
    do {
      line = reader.readLine();
      if (line == null) {
        throw new InputException(
            part.path().toString(), "it has fewer records than its journal says");
      }
      out.write(line);
      out.write('\n');
    } while (part.journal().paragraphs() && !line.isEmpty());
  }
}
