package hamcomp.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hamcomp.compression.Result;
import hamcomp.decide.StepWriter;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes certificates in the format of docs/certificates.md. */
public final class Certificates {
  private static final Pattern FILE_NAME = Pattern.compile("([A-Za-z0-9._-]+)\\.cert");

  private Certificates() {}

  /**
   * Writes the certificate of a result, exact or not, to a file NAME.cert. Proofs go beside it as
   * NAME.1.cnf, NAME.1.lrat and so on. Each file appears whole or not at all, the certificate last.
   *
   * @throws IllegalArgumentException if NAME is not made of letters, digits, dots, - and _
   */
  public static void write(Result result, Path file) throws IOException {
    Matcher name = FILE_NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      throw new IllegalArgumentException("not a name for a certificate: " + file.getFileName());
    }
    CertificateText.ProofFiles proofs =
        (suffix, text) -> {
          replace(file.resolveSibling(name.group(1) + suffix), text);
          return name.group(1) + suffix;
        };
    // Some evidence is computed again here. The interrupt that ended the solve must not end that.
    boolean interrupted = Thread.interrupted();
    try {
      replace(file, out -> new CertificateText(result, out, proofs).write());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void replace(Path file, StepWriter.Contents text) throws IOException {
    Path part = file.resolveSibling(file.getFileName() + ".part");
    try {
      // Unlike a channel, this stream survives an interrupt that arrives after the solve.
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(new FileOutputStream(part.toFile()), US_ASCII))) {
        text.writeTo(out);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
