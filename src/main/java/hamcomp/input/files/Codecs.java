package hamcomp.input.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** The libraries that unpack and recode. A class apart, so that plain text loads none of them. */
final class Codecs {
  private static final int BUFFER = 1 << 16;

  /** Wrong data. A checksum follows what it covers, so a long file may be answered before this. */
  static final class Damage extends IOException {
    private static final long serialVersionUID = 1L;

    Damage(IOException cause) {
      super("the compressed data is damaged; do not trust any graph that was read from it", cause);
    }
  }

  private Codecs() {}

  static InputStream gzip(InputStream in) {
    return new Members(in, GzipCompressorInputStream::new);
  }

  static InputStream bzip2(InputStream in) {
    return new Members(in, BZip2CompressorInputStream::new);
  }

  static InputStream xz(InputStream in) {
    // The header chooses the size of the dictionary, so it is held to half the heap.
    int kibibytes = (int) Math.min(Runtime.getRuntime().maxMemory() / 2 / 1024, Integer.MAX_VALUE);
    return new Members(
        in,
        member ->
            XZCompressorInputStream.builder()
                .setInputStream(member)
                .setMemoryLimitKiB(kibibytes)
                .get());
  }

  static InputStream recode(InputStream in, Charset charset) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, charset))
        .setCharset(StandardCharsets.UTF_8)
        .get();
  }

  /**
   * Unpacks compressed files that were joined, up to the true end of the input. Whatever was
   * unpacked before a cut is handed over before the error.
   */
  private static final class Members extends InputStream {
    private final BufferedInputStream packed;
    private final IOFunction<InputStream, CompressorInputStream> opener;
    private @Nullable CompressorInputStream member;
    private @Nullable IOException failure;

    Members(InputStream in, IOFunction<InputStream, CompressorInputStream> opener) {
      this.packed = new BufferedInputStream(in, BUFFER);
      this.opener = opener;
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
      while (failure == null && length > 0) {
        if (member == null && !hasMore()) {
          return -1;
        }
        long before = member == null ? 0 : member.getBytesRead();
        try {
          member = member == null ? opener.apply(CloseShieldInputStream.wrap(packed)) : member;
          int count = member.read(into, at, length);
          if (count > 0) {
            return count;
          }
          member = count < 0 ? null : member;
        } catch (MemoryLimitException e) {
          throw new OutOfMemoryError(e.getMessage());
        } catch (IOException e) {
          boolean cut = e instanceof EOFException || packed.read() < 0;
          String cause = cut ? "is cut short" : "is damaged, or is followed by other data";
          failure =
              cut || member == null
                  ? new IOException("the compressed data " + cause, e)
                  : new Damage(e);
          if (cut && member != null && member.getBytesRead() > before) {
            return (int) (member.getBytesRead() - before);
          }
        }
      }
      if (failure != null) {
        throw failure;
      }
      return 0;
    }

    /** Zeros may pad a member. */
    private boolean hasMore() throws IOException {
      int next;
      do {
        packed.mark(1);
        next = packed.read();
      } while (next == 0);
      packed.reset();
      return next > 0;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
      try (packed) {
        if (member != null) {
          member.close();
        }
      }
    }
  }
}
