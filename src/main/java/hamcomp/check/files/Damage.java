package hamcomp.check.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hamcomp.check.core.Limits;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.Tokens;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Recognises the accidents of copying and saving, which would otherwise read as a false step. */
public final class Damage {
  private Damage() {}

  /** Returns what the file is, if its first bytes show that it is not plain text. */
  public static Optional<String> ofEncoding(Path file) {
    boolean zipped = file.toString().endsWith(".gz");
    String start;
    try (InputStream raw = Files.newInputStream(file, NOFOLLOW_LINKS);
        InputStream in = zipped ? new GZIPInputStream(raw) : raw) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    } catch (IOException alreadyReported) {
      return Optional.empty();
    }
    if (start.startsWith("1f8b")) {
      return Optional.of(
          zipped
              ? "the file is compressed with gzip twice"
              : "the file is compressed with gzip, so its name must end in .gz");
    }
    return start.matches("(fffe|feff).*|(00..){2}|(..00){2}") && !start.equals("00000000")
        ? Optional.of("the file is in UTF-16; save it as ASCII or UTF-8")
        : Optional.empty();
  }

  /** Returns whether the file starts like a certificate and stops before the word {@code end}. */
  public static boolean isCutShort(Path certificate) {
    try (Tokens in = new Tokens(certificate, '#')) {
      String first = in.advance() ? in.word() : "";
      while (in.advance()) {
        if (in.word().equals("end")) {
          return false;
        }
      }
      return "hamcomp-certificate".startsWith(first);
    } catch (IOException | Refusal | Limits somethingElse) {
      return false;
    }
  }
}
