package hamcomp.input.files;

import hamcomp.format.InputException;
import hamcomp.format.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.TeeInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An archive that can only be read from front to back. Indices must be those of the unpacked
 * directory, so a first pass lists the members, and each later pass keeps in memory those that are
 * due soon. A pipe has one pass, and is read in the order in which it was packed.
 */
final class StreamedArchive implements Archive {
  /** The part of the heap for members that wait for their turn; less means more passes. */
  private static final int HEAP_SHARE = 8;

  /** The most that one array is sure to hold. */
  private static final long MAX_WAITING = 1 << 30;

  /** A member, which is the position-th of the stream; its size is negative if unknown. */
  private record Listed(String name, int position, long size) {}

  private final InputFile file;
  private final Consumer<String> notices;
  private final boolean zip;
  private final Map<Integer, byte[]> waiting = new HashMap<>();
  private ZipTail tail = new ZipTail(0);
  private InputStream raw;
  private InputStream stream;
  private int position;
  private int headers;
  private @Nullable Deque<Listed> due;
  private @Nullable IOException damage;
  private String previousKey = "";
  private boolean warned;

  StreamedArchive(InputFile file, Decoder content, Consumer<String> notices) {
    this.file = file;
    this.notices = notices;
    zip = content.isZip();
    raw = content.bytes();
    stream = members(raw);
  }

  /** The JDK's zip stream checks CRCs, which that of Commons Compress does not. */
  private InputStream members(InputStream bytes) {
    headers = 0;
    tail = new ZipTail(0);
    raw = zip ? new TeeInputStream(bytes, tail) : bytes;
    return zip ? new ZipInputStream(raw, StandardCharsets.ISO_8859_1) : new WholeTar(raw);
  }

  @Override
  public InputFile file() {
    return file;
  }

  @Override
  public @Nullable InputFile next() throws IOException {
    if (!file.isRepeatable()) {
      return nextAsPacked();
    }
    if (due == null) {
      due = list();
    }
    Listed wanted = due.poll();
    if (wanted == null) {
      if (damage != null) {
        throw damage;
      }
      return null;
    }
    byte[] kept = waiting.remove(wanted.position());
    if (kept == null) {
      seek(wanted, due);
    }
    return member(
        wanted,
        kept == null ? CloseShieldInputStream.wrap(stream) : new ByteArrayInputStream(kept));
  }

  private @Nullable InputFile nextAsPacked() throws IOException {
    Listed next = advance();
    if (next == null) {
      return null;
    }
    String key = NaturalOrder.pathKey(next.name());
    if (key.compareTo(previousKey) < 0 && !warned) {
      warned = true;
      notices.accept(
          Printable.of(file.name())
              + ": the files are read as they were packed, so indices may differ from those of the"
              + " directory");
    }
    previousKey = key;
    return member(next, CloseShieldInputStream.wrap(stream));
  }

  private InputFile member(Listed listed, InputStream content) {
    String name = listed.name().startsWith("./") ? listed.name().substring(2) : listed.name();
    return new InputFile.Member(file.name() + "/" + name, content);
  }

  /** What precedes a cut is still read, and the cut is reported after it. */
  private Deque<Listed> list() throws IOException {
    List<Listed> all = new ArrayList<>();
    try {
      for (Listed next = advance(); next != null; next = advance()) {
        all.add(next);
      }
    } catch (IOException e) {
      damage = e;
    }
    try {
      raw.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // If the checksum of a compressor fails, any member may be the one that changed.
      if (e instanceof Codecs.Damage) {
        throw e;
      }
    }
    position = Integer.MAX_VALUE;
    all.sort(Comparator.comparing(listed -> NaturalOrder.pathKey(listed.name())));
    return new ArrayDeque<>(all);
  }

  private void seek(Listed wanted, Deque<Listed> later) throws IOException {
    if (position >= wanted.position()) {
      stream.close();
      stream = members(Decoder.unpack(file.open()).bytes());
      position = 0;
    }
    Set<Integer> soon = null;
    for (Listed next = advance();
        next == null || next.position() != wanted.position();
        next = advance()) {
      if (next == null) {
        throw new IOException("the archive changed while it was read");
      }
      soon = soon == null ? dueSoon(later) : soon;
      if (soon.contains(next.position()) && !waiting.containsKey(next.position())) {
        waiting.put(next.position(), stream.readAllBytes());
      }
    }
  }

  private static Set<Integer> dueSoon(Deque<Listed> later) {
    long room = Math.min(Runtime.getRuntime().maxMemory() / HEAP_SHARE, MAX_WAITING);
    Set<Integer> soon = new HashSet<>();
    for (Listed listed : later) {
      room -= listed.size();
      if (room < 0 || listed.size() < 0) {
        break;
      }
      soon.add(listed.position());
    }
    return soon;
  }

  /** Moves to the next regular file that is not hidden. */
  private @Nullable Listed advance() throws IOException {
    try {
      if (stream instanceof ZipInputStream in) {
        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
          Archive.refuseDocument(entry.getName());
          headers++;
          if (!entry.isDirectory() && !InputFile.isHidden(entry.getName())) {
            return new Listed(entry.getName(), ++position, entry.getSize());
          }
        }
        raw.transferTo(OutputStream.nullOutputStream());
        if (!tail.closes(headers)) {
          throw new IOException("the zip file is cut or damaged");
        }
      } else if (stream instanceof WholeTar in) {
        for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
          if (!entry.isCheckSumOK()) {
            throw new IOException("the header of a member is damaged");
          }
          if (entry.isLink() || entry.isSymbolicLink()) {
            noticeLink(entry.getName());
          } else if (entry.isFile() && !InputFile.isHidden(entry.getName())) {
            return new Listed(entry.getName(), ++position, entry.getRealSize());
          }
        }
        in.requireEnd();
      }
    } catch (InputException document) {
      throw document;
    } catch (IllegalArgumentException e) {
      throw new IOException("the header of a member is damaged", e);
    }
    return null;
  }

  private void noticeLink(String name) {
    if (due == null) {
      notices.accept(Printable.of(file.name() + "/" + name + ": skipped, since it is a link"));
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
