package hamcomp.input;

import hamcomp.format.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Streams the graphs or the claims of some inputs and gives each its index. Whatever is wrong with
 * a file, an empty one too, becomes an item whose {@code read()} throws, and reading goes on.
 * Memory does not grow with the number of items. Not thread-safe.
 */
public final class EntryReader<T extends InputEntry> implements Closeable {
  static final String OUT_OF_MEMORY = "not enough memory to read this; give Java a larger heap";

  private static final int MAX_STEM = 100;

  private final Iterator<Input> inputs;
  private final Consumer<String> notices;
  private final Kind<?, T> kind;
  private final boolean manyFiles;
  private final Set<String> stems = new HashSet<>();
  private final Map<Integer, Long> highestIndex = new HashMap<>();
  private Iterator<InputFile> files = List.<InputFile>of().iterator();
  private InputFormat format = InputFormat.AUTO;
  private String stem = "";
  private long position;
  private @Nullable OpenFile<?> file;

  private record Kind<V, T>(
      String noun,
      BiFunction<Lines, InputFormat, Parser<V>> parser,
      BiFunction<SourceLocation, Supplier<V>, T> entry) {}

  private EntryReader(List<Input> inputs, Consumer<String> notices, Kind<?, T> kind) {
    this.inputs = inputs.iterator();
    this.notices = notices;
    this.kind = kind;
    this.manyFiles = inputs.size() > 1 || (inputs.size() == 1 && inputs.get(0).files().size() > 1);
  }

  /** Reads graphs in any format; the consumer hears of each line that is skipped or guessed at. */
  public static EntryReader<GraphEntry> graphs(List<Input> inputs, Consumer<String> notices) {
    return new EntryReader<>(
        inputs, notices, new Kind<>("graph", FormatDetector::parser, GraphEntry::new));
  }

  /** Reads claims or results in the formats lcf, compression, jsonl and csv. */
  public static EntryReader<ClaimEntry> claims(List<Input> inputs, Consumer<String> notices) {
    return new EntryReader<>(
        inputs,
        notices,
        new Kind<Claim, ClaimEntry>(
            "result", (lines, format) -> new ClaimParser(lines), ClaimEntry::new));
  }

  /** Returns the next item, or null after the last. */
  public @Nullable T next() throws IOException {
    while (true) {
      T item = file == null ? null : file.next();
      if (item != null) {
        return item;
      }
      close();
      if (files.hasNext()) {
        file = new OpenFile<>(files.next(), kind);
      } else if (inputs.hasNext()) {
        begin(inputs.next());
      } else {
        return null;
      }
    }
  }

  private void begin(Input input) {
    files = input.files().iterator();
    format = input.format();
    highestIndex.clear();
    position = 0;
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < Math.min(input.stem().length(), MAX_STEM); i++) {
      char c = input.stem().charAt(i);
      boolean plain = c < 128 && (Character.isLetterOrDigit(c) || c == '_');
      if (plain || safe.length() > 0) {
        safe.append(plain ? c : '-');
      }
    }
    String base = safe.length() == 0 ? "input" : safe.toString();
    stem = base;
    // Some file systems ignore case.
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = base + "-" + copy;
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.lines.close();
      file = null;
    }
  }

  private final class OpenFile<V> {
    private final InputFile source;
    private final Lines lines;
    private final Kind<V, T> items;
    private @Nullable Parser<V> parser;
    private boolean empty = true;
    private boolean broken;

    OpenFile(InputFile file, Kind<V, T> items) {
      this.source = file;
      this.lines = new Lines(file, notices);
      this.items = items;
    }

    @Nullable T next() {
      Draft<V> draft = broken ? null : draft();
      empty = false;
      return draft == null ? null : items.entry().apply(place(draft), draft.recipe());
    }

    private @Nullable Draft<V> draft() {
      try {
        if (parser == null) {
          parser = items.parser().apply(lines, format);
        }
        Draft<V> draft = parser.next();
        return draft == null && empty
            ? fail(
                "there is no "
                    + items.noun()
                    + " in this input"
                    + (lines.number() == 0 ? ": it is empty" : ""))
            : draft;
      } catch (UnreadableException e) {
        return fail(String.valueOf(e.getMessage()));
      } catch (OutOfMemoryError e) {
        return fail(OUT_OF_MEMORY);
      }
    }

    private Draft<V> fail(String cause) {
      broken = true;
      return Draft.failed(Math.max(1, lines.number()), -1, new IllegalArgumentException(cause));
    }

    private SourceLocation place(Draft<V> draft) {
      position++;
      long highest = highestIndex.getOrDefault(draft.order(), 0L);
      long index = draft.order() < 0 ? 0 : draft.index() > 0 ? draft.index() : highest + 1;
      highestIndex.put(draft.order(), Math.max(highest, index));
      // A stated index may repeat, and remembering them all would take memory for each item.
      String suffix = index > highest ? "" : "-at" + position;
      return new SourceLocation(
          new Heading(draft.order(), index, manyFiles ? Printable.of(source.name()) : null),
          source.name(),
          source.isOneLine() ? 0 : draft.line(),
          stem + "_" + draft.order() + "_" + index + suffix,
          lines.checksum());
    }
  }
}
