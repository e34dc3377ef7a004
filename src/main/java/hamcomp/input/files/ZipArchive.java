package hamcomp.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A zip file on disk, whose members can be opened in any order. */
final class ZipArchive implements Archive {
  private final InputFile file;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;
  private int position;

  private ZipArchive(InputFile file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
    entries = Collections.list(zip.getEntries());
    entries.removeIf(
        entry ->
            entry.isDirectory() || entry.isUnixSymlink() || InputFile.isHidden(entry.getName()));
    entries.sort(Comparator.comparing(entry -> NaturalOrder.pathKey(entry.getName())));
  }

  /** Returns null if the file has no sound directory on disk, and must be read from the front. */
  static @Nullable Archive open(InputFile file) {
    if (!(file instanceof InputFile.Disk disk) || !disk.isRepeatable()) {
      return null;
    }
    ZipFile zip = null;
    try (InputStream in = file.open()) {
      zip = ZipFile.builder().setPath(disk.path()).get();
      ZipTail tail = new ZipTail(in.skip(Math.max(0, Files.size(disk.path()) - ZipTail.KEPT)));
      in.transferTo(tail);
      if (tail.closes(Collections.list(zip.getEntries()).size())) {
        return new ZipArchive(file, zip);
      }
    } catch (IOException noDirectory) {
      // Reading from the front gives the members before the fault, and then reports it.
    }
    IOUtils.closeQuietly(zip);
    return null;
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
