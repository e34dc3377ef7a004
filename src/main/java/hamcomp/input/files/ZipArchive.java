package hamcomp.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file on disk, whose members can be opened in any order. */
final class ZipArchive implements Archive {
  private final InputFile.Disk file;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;
  private int position;

  private ZipArchive(InputFile.Disk file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
    entries = Collections.list(zip.getEntries());
    entries.removeIf(
        entry ->
            entry.isDirectory() || entry.isUnixSymlink() || InputFile.isHidden(entry.getName()));
    entries.sort(Comparator.comparing(entry -> NaturalOrder.pathKey(entry.getName())));
  }

  /** Returns null if the file has lost its directory, and can only be read from the front. */
  static @Nullable ZipArchive open(InputFile.Disk file) {
    try {
      return new ZipArchive(file, ZipFile.builder().setPath(file.path()).get());
    } catch (IOException noDirectory) {
      return null;
    }
  }

  /** Returns whether the zip data lies on the disk as it is, and is not compressed once more. */
  static boolean isZipFile(InputFile.Disk file) throws IOException {
    if (!file.isRepeatable()) {
      return false;
    }
    try (InputStream in = file.open()) {
      return in.read() == 'P';
    }
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public @Nullable InputFile next() throws IOException {
    if (position == 0) {
      entries.forEach(entry -> Archive.refuseDocument(entry.getName()));
    }
    if (position == entries.size()) {
      return null;
    }
    ZipArchiveEntry entry = entries.get(position++);
    // Commons Compress checks no CRC, and a changed byte is another graph. A first pass finds that
    // out before any graph of the member is answered.
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " is damaged: its checksum is wrong");
      }
    }
    return new InputFile.Member(file.name() + "/" + entry.getName(), zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
