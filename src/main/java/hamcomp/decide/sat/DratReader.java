package hamcomp.decide.sat;

import hamcomp.limit.Budget;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads DRAT in its text or its binary form. */
final class DratReader {
  private static final int SNIFFED_BYTES = 1 << 16;
  private static final int LARGEST_VARIABLE = (1 << 27) - 1;

  private DratReader() {}

  static void read(Path file, Drat proof, Budget budget) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), SNIFFED_BYTES)) {
      in.mark(SNIFFED_BYTES);
      boolean binary = false;
      // Each binary step ends in a zero byte, which text never holds.
      for (byte b : in.readNBytes(SNIFFED_BYTES)) {
        binary |= b == 0;
      }
      in.reset();
      if (binary) {
        readBinary(in, proof, budget);
      } else {
        readText(in, proof, budget);
      }
    }
  }

  private static void readBinary(InputStream in, Drat proof, Budget budget) throws IOException {
    for (int tag = in.read(); tag >= 0; tag = in.read()) {
      if (tag != 'a' && tag != 'd') {
        throw malformed();
      }
      proof.append(tag == 'a' ? Drat.ADD : Drat.DELETE);
      long code;
      do {
        code = 0;
        for (int shift = 0, b = 0x80; b >= 0x80; shift += 7) {
          b = in.read();
          if (b < 0 || shift > 21) {
            throw malformed();
          }
          code |= (long) (b & 0x7F) << shift;
        }
        if (code == 1) {
          throw malformed();
        }
        proof.append((int) (code % 2 == 0 ? code / 2 : -(code / 2)));
        budget.spend(4);
      } while (code != 0);
    }
  }

  private static void readText(InputStream in, Drat proof, Budget budget) throws IOException {
    boolean open = false;
    int b = in.read();
    while (b >= 0) {
      if (Character.isWhitespace(b)) {
        b = in.read();
      } else if (b == 'c' && !open) {
        while (b >= 0 && b != '\n') {
          b = in.read();
        }
      } else if (!open) {
        proof.append(b == 'd' ? Drat.DELETE : Drat.ADD);
        b = b == 'd' ? in.read() : b;
        open = true;
      } else {
        int sign = b == '-' ? -1 : 1;
        b = b == '-' ? in.read() : b;
        int variable = 0;
        do {
          variable = 10 * variable + b - '0';
          if (b < '0' || b > '9' || variable > LARGEST_VARIABLE) {
            throw malformed();
          }
          b = in.read();
        } while (b >= 0 && !Character.isWhitespace(b));
        proof.append(sign * variable);
        budget.spend(4);
        open = variable != 0;
      }
    }
    if (open) {
      throw malformed();
    }
  }

  private static IOException malformed() {
    return new IOException("its proof is not DRAT");
  }
}
