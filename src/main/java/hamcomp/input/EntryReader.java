package hamcomp.input;

import hamcomp.format.InputException;
import hamcomp.format.Printable;
import hamcomp.input.census.Claim;
import hamcomp.input.census.ClaimParser;
import hamcomp.input.files.FileNames;
import hamcomp.input.files.FileWalk;
import hamcomp.input.files.InputFile;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Streams the graphs or the claims of some inputs and gives each its index. Whatever is wrong with
 * a file, an empty one too, becomes an entry whose {@code read()} throws, and reading goes on. Only
 * a file of a directory or an archive is skipped if it holds no graph. Memory does not grow with
 * the number of entries. Not thread-safe.
 */
public final class EntryReader<T> implements Closeable {

  /** Leaves room for the order and the index within a file name of 255 bytes. */
  private static final int MAX_STEM = 100;

  private final Iterator<Input> inputs;
  private final Consumer<String> notices;
  private final String noun;
  private final BiFunction<Lines, InputFormat, EntryParser<T>> parsers;
  private final boolean manyFiles;
  private final Set<String> stems = new HashSet<>();
  private @Nullable Argument argument;

  private EntryReader(
      List<Input> inputs,
      Consumer<String> notices,
      String noun,
      BiFunction<Lines, InputFormat, EntryParser<T>> parsers) {
    this.inputs = inputs.iterator();
    this.notices = notices;
    this.noun = noun;
    this.parsers = parsers;
    this.manyFiles = inputs.size() > 1 || (inputs.size() == 1 && inputs.get(0).files().size() > 1);
  }

  /** Reads graphs in any format; the consumer hears of what is skipped or guessed at. */
  public static EntryReader<LabelledGraph> graphs(List<Input> inputs, Consumer<String> notices) {
    return new EntryReader<>(inputs, notices, "graph", FormatDetector::parser);
  }

  /** Reads claims or results in the formats lcf, compression, jsonl and csv. */
  public static EntryReader<Claim> claims(List<Input> inputs, Consumer<String> notices) {
    return new EntryReader<>(inputs, notices, "result", (lines, format) -> new ClaimParser(lines));
  }

  /** Returns the next entry, or null after the last. Every input has at least one. */
  public @Nullable Entry<T> next() throws IOException {
    while (true) {
      Entry<T> entry = argument == null ? null : argument.next();
      if (entry != null) {
        return entry;
      }
      close();
      if (!inputs.hasNext()) {
        return null;
      }
      argument = new Argument(inputs.next());
    }
  }

  private String uniqueStem(String name) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_STEM); i++) {
      char c = name.charAt(i);
      boolean plain = c < 128 && (Character.isLetterOrDigit(c) || c == '_');
      if (plain || safe.length() > 0) {
        safe.append(plain ? c : '-');
      }
    }
    String base = safe.length() == 0 ? "input" : safe.toString();
    String stem = base;
    // Some file systems ignore case.
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = base + "-" + copy;
    }
    return stem;
  }

  @Override
  public void close() throws IOException {
    if (argument != null) {
      argument.files.close();
      argument = null;
    }
  }

  /** The entries of one input, file after file. */
  private final class Argument {
    private final Input input;
    private final FileWalk files;
    private final String stem;
    private final Map<Integer, long[]> highestIndex = new HashMap<>();
    private long position;
    private String name = "";
    private @Nullable String source;
    private @Nullable InputFile file;
    private @Nullable Lines lines;
    private @Nullable EntryParser<T> parser;
    private boolean found;

    Argument(Input input) {
      this.input = input;
      this.files = new FileWalk(input.files(), notices);
      this.stem = uniqueStem(input.stem());
    }

    @Nullable Entry<T> next() {
      while (true) {
        try {
          if (parser == null && !openNextFile()) {
            return position > 0 ? null : failure(0, new InputException(nothing()));
          }
          PendingEntry<T> entry = Objects.requireNonNull(parser).next();
          if (entry != null) {
            found = true;
            return indexed(entry);
          }
          parser = null;
          if (!found) {
            long last = Objects.requireNonNull(lines).number();
            throw InputException.noGraph(last, nothing() + (last == 0 ? ": it is empty" : ""));
          }
        } catch (InputException e) {
          if (!skips(e)) {
            return failure(Math.max(1, e.line()), e);
          }
        } catch (RuntimeException | OutOfMemoryError e) {
          return failure(lines == null ? 1 : Math.max(1, lines.number()), e);
        }
      }
    }

    private boolean openNextFile() {
      lines = null;
      found = false;
      InputStream text;
      try {
        text = files.next();
      } finally {
        file = files.current();
        name = file == null ? input.name() : file.name();
        source = manyFiles || file instanceof InputFile.Member ? Printable.of(name) : null;
      }
      if (text == null || file == null) {
        return false;
      }
      lines = new Lines(file, text, notices);
      parser = parsers.apply(lines, input.format());
      return true;
    }

    private boolean skips(InputException refusal) {
      parser = null;
      boolean empty = lines != null && lines.number() == 0;
      if (found
          || refusal.loss() != InputException.Loss.NO_GRAPH
          || file == null
          || !file.isListed()
          || (!empty && FileNames.promisesGraphs(name))) {
        return false;
      }
      notices.accept(Printable.of(name + ": skipped, since it holds no " + noun));
      return true;
    }

    private String nothing() {
      return "there is no " + noun + " in this input";
    }

    /** Gives up the file. Whoever reads the entry tells bad input from a bug or a full heap. */
    private Entry<T> failure(long line, Throwable cause) {
      parser = null;
      Supplier<T> thrower =
          () -> {
            if (cause instanceof Error fullHeap) {
              throw fullHeap;
            }
            throw (RuntimeException) cause;
          };
      return indexed(new PendingEntry<>(line, -1, 0, thrower));
    }

    private Entry<T> indexed(PendingEntry<T> entry) {
      position++;
      long[] highest = highestIndex.computeIfAbsent(entry.order(), order -> new long[1]);
      long index = entry.order() < 0 ? 0 : entry.index() > 0 ? entry.index() : highest[0] + 1;
      // A stated index may repeat, and remembering them all would take memory for each entry.
      boolean fresh = index > highest[0];
      highest[0] = Math.max(highest[0], index);
      String format = input.format() == InputFormat.AUTO ? entry.format() : null;
      SourceLocation place =
          new SourceLocation(
              new Heading(entry.order(), index, source, format),
              name,
              file != null && file.isOneLine() ? 0 : entry.line(),
              stem,
              fresh ? 0 : position,
              lines == null ? 0 : lines.checksum());
      return new Entry<>(place, entry.recipe());
    }
  }
}
