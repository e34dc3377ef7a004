package hamcomp.batch.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.format.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The shards of one run, checked to be complete, and dealt back into the order of the input. */
public final class Merge {
  private static final int MISSING_NAMED = 20;

  private record Part(Path path, Journal journal, Checkpoint end) {}

  private final List<Part> parts;

  private Merge(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Checks the shards, given in any order. A directory stands for the shards in it.
   *
   * @throws IOException naming each shard that is missing, doubled, unfinished, changed or foreign
   */
  public static Merge of(List<Path> arguments) throws IOException {
    List<String> problems = new ArrayList<>();
    Map<Integer, Path> seen = new TreeMap<>();
    Map<Integer, Part> parts = new TreeMap<>();
    List<Path> paths = shards(arguments);
    Journal model = Journal.read(paths.get(0));
    for (Path path : paths) {
      Journal journal = Journal.read(path);
      Shard shard = journal.shard();
      Path twin = seen.get(shard.residue());
      if (!journal.settings().equals(model.settings())) {
        problems.add(
            path
                + " has other options than "
                + paths.get(0)
                + ": "
                + journal.settingsUnlike(model));
      } else if (shard.modulus() != model.shard().modulus()) {
        problems.add(
            path + " is shard " + shard + ", but " + paths.get(0) + " is shard " + model.shard());
      } else if (twin != null) {
        problems.add("shard " + shard + " is doubled: " + twin + " and " + path);
      } else {
        seen.put(shard.residue(), path);
        check(path, journal, parts, problems);
      }
    }
    int modulus = model.shard().modulus();
    if (seen.size() < modulus) {
      problems.add(missing(seen, modulus));
    }
    if (!problems.isEmpty()) {
      throw new IOException("cannot merge: " + String.join("\n  ", problems));
    }
    return new Merge(List.copyOf(parts.values()));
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

  private static void check(
      Path path, Journal journal, Map<Integer, Part> parts, List<String> problems)
      throws IOException {
    List<Checkpoint> checkpoints = journal.checkpoints();
    if (checkpoints.isEmpty() || !checkpoints.get(checkpoints.size() - 1).complete()) {
      problems.add(
          "shard " + journal.shard() + " is unfinished: continue " + path + " with --resume");
      return;
    }
    Checkpoint end = checkpoints.get(checkpoints.size() - 1);
    Part other = parts.values().stream().findFirst().orElse(null);
    if (other != null && !other.end().cursor().equals(end.cursor())) {
      problems.add(path + " is from other input than " + other.path());
    } else if (Files.size(path) != end.bytes() || checksum(path) != end.checksum()) {
      problems.add(path + " was cut or changed after it was written");
    } else {
      parts.put(journal.shard().residue(), new Part(path, journal, end));
    }
  }

  private static long checksum(Path path) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(path), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return checksum.getValue();
  }

  private static String missing(Map<Integer, Path> seen, int modulus) {
    int count = modulus - seen.size();
    String names =
        IntStream.range(0, modulus)
            .filter(residue -> !seen.containsKey(residue))
            .limit(MISSING_NAMED)
            .mapToObj(residue -> residue + "/" + modulus)
            .collect(Collectors.joining(", "));
    return count == 1
        ? "shard " + names + " is missing"
        : count + " shards are missing: " + names + (count > MISSING_NAMED ? ", ..." : "");
  }

  /** Returns the tally of each shard, as its journal has it. */
  public List<String> tallies() {
    return parts.stream().map(part -> part.end().tally()).toList();
  }

  /** Writes what a run without shards would have written. */
  public void writeTo(Writer out) throws IOException {
    List<BufferedReader> readers = new ArrayList<>();
    try {
      for (Part part : parts) {
        BufferedReader reader = Files.newBufferedReader(part.path(), UTF_8);
        readers.add(reader);
        if (part.journal().headerBytes() > 0) {
          copyRecord(part, reader, readers.size() == 1 ? out : Writer.nullWriter());
        }
      }
      for (long item = 0; item < parts.get(0).end().cursor().items(); item++) {
        int residue = (int) (item % parts.size());
        copyRecord(parts.get(residue), readers.get(residue), out);
      }
      out.flush();
    } finally {
      for (BufferedReader reader : readers) {
        reader.close();
      }
    }
  }

  /** Writes the same to a file, which appears whole or not at all. */
  public void writeTo(Path file) throws IOException {
    for (Part part : Files.exists(file) ? parts : List.<Part>of()) {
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
