package hamcomp.input.files;

import hamcomp.format.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells by its first bytes how a file was saved, and undoes compression and wide encodings. */
public final class Decoder {
  /** One tar header. */
  private static final int HEAD = 512;

  private static final int TAR_MAGIC_AT = 257;

  /** Browsers compress twice at times; a file that unpacks to itself would never end. */
  private static final int MAX_LAYERS = 3;

  private static final String GZIP = "\037\213";
  private static final String PLANAR_CODE = ">>planar_code";

  /** Magic bytes of what may well hold graphs, each with its name and a way to convert it. */
  private static final String[][] NOT_READ = {
    {"(\265/\375", "zstd data; pipe it through zstd -dc"},
    {"\004\"M\030", "lz4 data; pipe it through lz4 -dc"},
    {"LZIP\001", "lzip data; pipe it through lzip -dc"},
    {"\037\235", "the output of compress; pipe it through gzip -dc"},
    {"7z\274\257", "a 7z archive; unpack it with 7z x"},
    {"Rar!\032", "a RAR archive; unpack it with unrar x"},
    {">>edge_code", "plantri's edge_code; run plantri with -g or -s"},
    {">>multi_code", "multicode; have the generator write graph6"},
    {"version https://git-lfs", "a Git LFS pointer and not the file itself; run git lfs pull"},
  };

  /** Magic bytes of what lies beside graphs. */
  private static final String[][] UNRELATED = {
    {"%PDF-", "a PDF document"},
    {"%!PS", "a PostScript document"},
    {"{\\rtf", "an RTF document; save it as plain text"},
    {"\211PNG", "a PNG image"},
    {"\377\330\377", "a JPEG image"},
    {"GIF89a", "a GIF image"},
    {"\320\317\021\340", "an Office document or workbook; save it as CSV"},
    {"\223NUMPY", "a NumPy array; write it with numpy.savetxt"},
    {"\211HDF", "an HDF5 file"},
    {"MATLAB 5.0 MAT", "a MATLAB file; write the matrix with writematrix"},
    {"SQLite format 3", "an SQLite database"},
    {"RDX3\n", "R's saved data; write it with write.csv"},
    {"\200\004\225", "a Python pickle; write the graph with networkx.write_graph6"},
    {"\200\005\225", "a Python pickle; write the graph with networkx.write_graph6"},
  };

  private final InputStream bytes;

  /** The first bytes, one character each. */
  private final String head;

  private Decoder(InputStream raw) throws IOException {
    byte[] start = new byte[HEAD];
    String seen = "";
    InputStream rest = raw;
    try {
      for (int count = 0; count >= 0 && seen.length() < HEAD && !isTelling(seen); ) {
        count = raw.read(start, seen.length(), HEAD - seen.length());
        seen =
            new String(start, 0, seen.length() + Math.max(count, 0), StandardCharsets.ISO_8859_1);
      }
    } catch (IOException cut) {
      // What precedes a cut is still read.
      raw.close();
      rest =
          new InputStream() {
            @Override
            public int read() throws IOException {
              throw cut;
            }

            @Override
            public int read(byte[] into, int at, int length) throws IOException {
              throw cut;
            }
          };
    }
    // A read ends where the first bytes do, so it never waits for more from a slow pipe.
    bytes = new SequenceInputStream(new ByteArrayInputStream(start, 0, seen.length()), rest);
    head = seen;
  }

  /** A whole line of plain text settles it, so a slow pipe is never asked for more. */
  private static boolean isTelling(String head) {
    return head.startsWith(GZIP)
        || head.startsWith(PLANAR_CODE)
        || (head.indexOf('\n') > 0 && controls(head) == 0 && !head.startsWith("BZh"));
  }

  private static int controls(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      count += c < ' ' && "\t\n\f\r\032\033".indexOf(c) < 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns the content of a stream below any gzip, xz and bzip2. */
  public static Decoder unpack(InputStream raw) throws IOException {
    Decoder content = new Decoder(raw);
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      String head = content.head;
      if (head.startsWith(GZIP)) {
        content = new Decoder(Codecs.gzip(content.bytes));
      } else if (head.startsWith("\3757zXZ\0")) {
        content = new Decoder(Codecs.xz(content.bytes));
      } else if (head.startsWith("BZh")
          && (head.startsWith("1AY&SY", 4) || head.startsWith("\027rE8P", 4))) {
        content = new Decoder(Codecs.bzip2(content.bytes));
      }
    }
    return content;
  }

  /** Returns a file name without the suffix of a compressor. */
  public static String withoutSuffix(String name) {
    boolean packed = name.endsWith(".gz") || name.endsWith(".xz") || name.endsWith(".bz2");
    return packed ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns the cause of a failure to unpack or to read. */
  public static String describe(IOException failure) {
    return failure instanceof EOFException
        ? "the archive is cut short"
        : InputException.describe(failure);
  }

  public InputStream bytes() {
    return bytes;
  }

  public boolean isZip() {
    return head.startsWith("PK\003\004") || head.startsWith("PK\005\006");
  }

  public boolean isArchive() {
    return isZip() || (head.startsWith("ustar", TAR_MAGIC_AT) && head.indexOf('\0') >= 0);
  }

  /**
   * Returns text as UTF-8, and planar_code as it is.
   *
   * @throws InputException for any other content
   */
  public InputStream text() throws IOException {
    for (String[] format : NOT_READ) {
      if (head.startsWith(format[0])) {
        throw InputException.fatal(1, "this is " + format[1]);
      }
    }
    for (String[] format : UNRELATED) {
      if (head.startsWith(format[0])) {
        throw InputException.noGraph(1, "this is " + format[1]);
      }
    }
    if (head.startsWith(PLANAR_CODE)) {
      return bytes;
    }
    Charset charset = charset();
    String text = new String(head.getBytes(StandardCharsets.ISO_8859_1), charset);
    // A tenth of random bytes are control characters, and a stray one only damages its line.
    int controls = controls(text);
    if ((controls > 1 && 32 * controls > text.length())
        || (controls > 0 && text.charAt(0) < '\t')) {
      throw InputException.noGraph(
          1,
          "this is binary data without a header, such as GENREG's shortcode or multicode; have the"
              + " generator write graph6");
    }
    return charset.equals(StandardCharsets.UTF_8) ? bytes : Codecs.recode(bytes, charset);
  }

  /** A byte-order mark tells the width and the order; without one, the zeros around ASCII do. */
  private Charset charset() {
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\0", 1)) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\377\376") || head.startsWith("\0", 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (head.startsWith("\376\377") || head.startsWith("\0")) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
