package hamcomp.batch.resume;

import hamcomp.format.InputException;
import hamcomp.input.Input;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The file {@code FILE.run}, which says what run wrote {@code FILE} and how far it got. It stands
 * apart so that the records keep their formats byte for byte. Lines are only ever appended.
 *
 * @param settings the command and every option that shapes a record, on one line
 * @param input a fingerprint of the input files
 * @param certificates the directory for certificates, or {@code -}
 * @param headerBytes the length of what precedes the records
 */
record Journal(
    String settings,
    String input,
    String certificates,
    Shard shard,
    int headerBytes,
    boolean paragraphs,
    List<Checkpoint> checkpoints) {

  static final String SUFFIX = ".run";
  private static final String FIRST_LINE = "hamcomp-run 1";
  private static final int HEADER_LINES = 7;

  static Path beside(Path output) {
    return output.resolveSibling(output.getFileName() + SUFFIX);
  }

  static Journal of(JobPlan run, Shard shard) throws IOException {
    long fingerprint = 0;
    for (Input input : run.inputs()) {
      fingerprint = 1_000_003 * fingerprint + input.fingerprint(run.inputs().size() > 1) + 1;
    }
    Path certificates = run.certificates();
    return new Journal(
        run.settings(),
        Long.toHexString(fingerprint),
        certificates == null ? "-" : certificates.normalize().toString().replace('\n', ' '),
        shard,
        run.header().getBytes(StandardCharsets.UTF_8).length,
        run.paragraphs(),
        List.of());
  }

  /** Reads the journal of an output file. A last line that a crash cut short is ignored. */
  static Journal read(Path output) throws IOException {
    Path path = beside(output);
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          output.toString(), "it was not written with -o, or its journal " + path + " is lost");
    }
    String[] lines =
        new String(Files.readAllBytes(path), StandardCharsets.UTF_8).split("\r?\n", -1);
    try {
      if (lines.length <= HEADER_LINES || !lines[0].equals(FIRST_LINE)) {
        throw new IllegalArgumentException("no header");
      }
      List<Checkpoint> checkpoints = new ArrayList<>();
      for (int i = HEADER_LINES; i < lines.length - 1; i++) {
        checkpoints.add(Checkpoint.decode(lines[i]));
      }
      return new Journal(
          value(lines[1], "settings"),
          value(lines[2], "input"),
          value(lines[3], "certificates"),
          Shard.parse(value(lines[4], "shard")),
          Integer.parseInt(value(lines[5], "header")),
          value(lines[6], "records").equals("paragraphs"),
          checkpoints);
    } catch (IllegalArgumentException e) {
      throw new InputException(path.toString(), "this is no journal of hamcomp, or it is damaged");
    }
  }

  private static String value(String line, String key) {
    if (!line.startsWith(key + " ")) {
      throw new IllegalArgumentException("no " + key);
    }
    return line.substring(key.length() + 1);
  }

  String header() {
    return FIRST_LINE
        + ("\nsettings " + settings)
        + ("\ninput " + input)
        + ("\ncertificates " + certificates)
        + ("\nshard " + shard)
        + ("\nheader " + headerBytes)
        + ("\nrecords " + (paragraphs ? "paragraphs" : "lines"))
        + "\n";
  }

  /** Returns the words of these settings that the other journal lacks. */
  String settingsUnlike(Journal other) {
    List<String> words = new ArrayList<>(List.of(settings.split(" ", -1)));
    words.removeAll(List.of(other.settings.split(" ", -1)));
    return String.join(" ", words);
  }
}
