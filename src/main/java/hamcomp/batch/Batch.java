package hamcomp.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.batch.resume.Cursor;
import hamcomp.batch.resume.ResumableFile;
import hamcomp.format.InputException;
import hamcomp.input.Entry;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs a {@link Job} over its input in parallel and writes the records in input order. */
public final class Batch<T> {
  /** After Ctrl-C the process lives this long at most, in case the output is blocked. */
  private static final long SECONDS_TO_SAVE = 5;

  /** A first item that a pipe has not followed up in this time is taken to be the only one. */
  private static final long SECOND_ITEM_MILLIS = 200;

  /** The outcome of an item, and the place in the input just after it. */
  private record Done(Outcome outcome, Cursor after) {}

  /** Takes whole records, with the input that they lead to and the tally of all so far. */
  private interface Output {
    void append(String records, Cursor end, String tally) throws IOException;
  }

  private final Job<T> job;
  private final RunSettings settings;
  private final Progress progress;
  private final ShardReader<T> input;
  private final OrderedPool<Done> pool;
  private final CompletableFuture<Integer> threadsOfFirstItem = new CompletableFuture<>();
  private final CompletableFuture<Boolean> saved = new CompletableFuture<>();
  private final Thread onCtrlC = new Thread(this::stopAndAwaitSaving);
  private Tally tally = Tally.EMPTY;

  private Batch(Job<T> job, RunSettings settings, Console console) {
    this.job = job;
    this.settings = settings;
    progress = new Progress(console, job, settings.shard());
    input = new ShardReader<>(job.open(progress::say), settings.shard());
    pool = new OrderedPool<>(settings.threads(), done -> done.outcome().text().length());
  }

  /**
   * Runs the job and returns the tally of all its records, those before a resume included.
   *
   * @throws InterruptedIOException after Ctrl-C, once what was finished is written
   * @throws IOException if the output cannot be written or resumed
   */
  public static Tally run(Job<?> job, RunSettings settings, Console console) throws IOException {
    Batch<?> batch = new Batch<>(job, settings, console);
    try (batch.progress) {
      batch.run(console.out());
      return batch.tally;
    } finally {
      batch.saved.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(batch.onCtrlC);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and ends now that the output is saved.
      }
    }
  }

  private void stopAndAwaitSaving() {
    pool.stop();
    if (!saved.completeOnTimeout(false, SECONDS_TO_SAVE, TimeUnit.SECONDS).join()) {
      progress.hide();
    }
  }

  private void run(Writer standardOutput) throws IOException {
    Path certificates = job.plan().certificates();
    if (certificates != null) {
      Files.createDirectories(certificates);
    }
    Path output = settings.output();
    if (output == null) {
      if (settings.shard().modulus() > 1) {
        progress.say("note: merge takes only shards that were written with -o");
      }
      writeStream(standardOutput);
    } else if (Files.isDirectory(output)) {
      throw new InputException(output.toString(), "-o needs a file, and this is a directory");
    } else if (!ResumableFile.isStream(output)) {
      writeFile(output);
    } else if (settings.resume()) {
      throw new InputException(output.toString(), "--resume needs a regular file");
    } else {
      try (Writer out = Files.newBufferedWriter(output, UTF_8, StandardOpenOption.APPEND)) {
        writeStream(out);
      }
    }
  }

  private void writeStream(Writer out) throws IOException {
    out.write(job.plan().header());
    process(
        (records, end, counts) -> {
          progress.hide();
          out.write(records);
          out.flush();
        },
        out::flush);
  }

  private void writeFile(Path path) throws IOException {
    try (ResumableFile file =
        ResumableFile.open(path, job.plan(), settings.shard(), settings.resume())) {
      if (!input.skipTo(file.cursor())) {
        input.close();
        throw ResumableFile.refusal(path, "other input");
      }
      tally = Tally.decode(List.of(file.tally()));
      try {
        file.begin(job.plan().header());
        process(file::append, file::checkpointIfDue);
        file.finish(input.cursor());
      } catch (IOException e) {
        progress.say(
            "stopped after " + tally.total() + " records; add --resume to continue " + path);
        throw e;
      }
    }
  }

  /** Processes the rest of the input. The output is saved between records, and while it waits. */
  private void process(Output output, OrderedPool.Action save) throws IOException {
    long resumed = tally.total();
    OrderedPool.Action meanwhile =
        () -> {
          save.run();
          progress.show(resumed + pool.finished(), resumed);
        };
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    try (pool) {
      pool.start(this::submitAll);
      for (List<Done> taken = pool.take(meanwhile);
          !taken.isEmpty();
          taken = pool.take(meanwhile)) {
        // Ctrl-C also kills the programs that feed or help us, and their death is no error to keep.
        List<Done> kept = pool.isStopped() ? beforeBadInput(taken) : taken;
        if (!kept.isEmpty()) {
          write(kept, output);
        }
        if (kept.size() < taken.size()) {
          throw pool.failure();
        }
      }
    }
  }

  private static List<Done> beforeBadInput(List<Done> all) {
    return all.stream().takeWhile(done -> done.outcome().status() != ExitStatus.BAD_INPUT).toList();
  }

  private void write(List<Done> records, Output output) throws IOException {
    List<Outcome> outcomes = records.stream().map(Done::outcome).toList();
    StringBuilder text = new StringBuilder();
    outcomes.forEach(outcome -> text.append(outcome.text()));
    Tally sum = tally.plus(outcomes);
    output.append(text.toString(), records.get(records.size() - 1).after(), sum.encode());
    tally = sum;
    for (Outcome outcome : outcomes) {
      if (outcome.message() != null) {
        progress.say(outcome.message());
      }
    }
  }

  private void submitAll() throws IOException, InterruptedException {
    try (input) {
      long items = 0;
      for (Entry<T> item; (item = input.next()) != null; ) {
        if (++items == 2) {
          threadsOfFirstItem.complete(1);
        }
        submit(item, items == 1 && job.isDivisible());
      }
    } finally {
      threadsOfFirstItem.complete(settings.threads());
    }
  }

  private void submit(Entry<T> item, boolean mayTakeAllThreads) throws InterruptedException {
    Cursor after = input.cursor();
    if (mayTakeAllThreads && !job.plan().isRepeatable()) {
      threadsOfFirstItem.completeOnTimeout(
          settings.threads(), SECOND_ITEM_MILLIS, TimeUnit.MILLISECONDS);
    }
    // Only the order is known before a graph is parsed, so it is taken to be dense.
    long order = item.place().heading().order();
    pool.submit(
        () -> new Done(job.process(item, mayTakeAllThreads ? threadsOfFirstItem.get() : 1), after),
        order * order);
  }
}
