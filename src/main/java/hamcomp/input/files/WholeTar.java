package hamcomp.input.files;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A tar stream that demands the closing block of zeros. The library takes any end for that. */
final class WholeTar extends TarArchiveInputStream {
  private static final int BLOCK = 512;

  private boolean closed;

  WholeTar(InputStream in) {
    super(in, BLOCK, "UTF-8");
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] block = super.readRecord();
    if (block == null && !closed) {
      throw new IOException("the tar file is cut short");
    }
    if (closed && !isEOFRecord(block)) {
      throw new IOException("the tar file is damaged, or goes on after its end");
    }
    closed = isEOFRecord(block);
    return block;
  }

  /** Reads to the end, where a compressor has its checksum. Only zeros may come before it. */
  void requireEnd() throws IOException {
    byte[] block;
    do {
      block = readRecord();
    } while (block != null);
  }
}
