package hamcomp.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Turns a file as it was saved (gzip, UTF-16, UTF-32) into UTF-8. */
final class Decoder {
  private Decoder() {}

  static InputStream utf8(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 4);
    if (magic(in).startsWith("1f8b")) {
      in = new PushbackInputStream(new GZIPInputStream(new AlwaysAvailable(in), 1 << 16), 4);
    }
    String magic = magic(in);
    if (magic.startsWith("504b0304")
        || magic.startsWith("fd377a58")
        || magic.startsWith("28b52ffd")
        || magic.startsWith("425a683")
        || magic.startsWith("1f8b")) {
      throw new IOException("this is an archive or a workbook; unpack it, or save it as text");
    }
    // A byte-order mark tells the width and the order; without one, the zeros around ASCII do.
    if (magic.equals("fffe0000") || magic.startsWith("000000", 2)) {
      return recode(in, "UTF-32LE");
    } else if (magic.startsWith("0000")) {
      return recode(in, "UTF-32BE");
    } else if (magic.startsWith("fffe") || magic.startsWith("00", 2)) {
      return recode(in, "UTF-16LE");
    } else if (magic.startsWith("feff") || magic.startsWith("00")) {
      return recode(in, "UTF-16BE");
    }
    return in;
  }

  private static String magic(PushbackInputStream in) throws IOException {
    byte[] magic = in.readNBytes(4);
    in.unread(magic);
    return HexFormat.of().formatHex(magic);
  }

  private static InputStream recode(InputStream in, String charset) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, Charset.forName(charset)))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }

  /** GZIPInputStream drops the later members of a slow pipe unless told that more may come. */
  private static final class AlwaysAvailable extends FilterInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
