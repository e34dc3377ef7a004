package hamcomp.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.batch.resume.ResumableFile;
import hamcomp.batch.resume.RunIdentity;
import hamcomp.format.InputException;
import hamcomp.input.Input;
import hamcomp.input.InputEntry;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Job} over its input in parallel and writes the records in input order. */
public final class Batch<T extends InputEntry> {
  /** Finished records that wait for a slow one may fill this fraction of the heap. */
  private static final int HEAP_FRACTION = 8;

  /** After Ctrl-C the process lives this long at most, in case the output is blocked. */
  private static final long SECONDS_TO_SAVE = 5;

  private final Job<T> job;
  private final RunSettings settings;
  private final Progress progress;
  private final CountDownLatch saved = new CountDownLatch(1);

  private Batch(Job<T> job, RunSettings settings, Progress progress) {
    this.job = job;
    this.settings = settings;
    this.progress = progress;
  }

  /**
   * Runs the job and returns the tally of all its records, those before a resume included.
   *
   * @throws InterruptedIOException after Ctrl-C, once what was finished is written
   * @throws IOException if the output cannot be written or resumed
   */
  public static <T extends InputEntry> Tally run(Job<T> job, RunSettings settings, Console console)
      throws IOException {
    Progress progress = new Progress(console, job, settings.shard());
    Batch<T> batch = new Batch<>(job, settings, progress);
    try (progress;
        Sink sink = batch.openSink(console)) {
      batch.run(sink);
      return sink.tally();
    } finally {
      batch.saved.countDown();
    }
  }

  private Sink openSink(Console console) throws IOException {
    JobPlan plan = job.plan();
    Path output = settings.output();
    if (plan.certificates() != null) {
      Files.createDirectories(plan.certificates());
    }
    if (output == null) {
      if (settings.shard().modulus() > 1) {
        console.say("note: merge takes only shards that were written with -o");
      }
      return new Sink.Plain(console.out(), false);
    }
    if (Files.isDirectory(output)) {
      throw new InputException(output.toString(), "-o needs a file, and this is a directory");
    }
    if (ResumableFile.isStream(output)) {
      if (settings.resume()) {
        throw new InputException(output.toString(), "--resume needs a regular file");
      }
      return new Sink.Plain(
          Files.newBufferedWriter(output, UTF_8, StandardOpenOption.APPEND), true);
    }
    for (Input input : plan.inputs()) {
      if (input.reads(output) || input.reads(ResumableFile.journalOf(output))) {
        throw new InputException(output.toString(), "the output would overwrite an input");
      }
    }
    RunIdentity run =
        new RunIdentity(
            plan.inputs(),
            plan.settings(),
            plan.header(),
            plan.paragraphs(),
            plan.certificates(),
            settings.shard());
    return new Sink.Journalled(ResumableFile.open(output, run, settings.resume()));
  }

  private void run(Sink sink) throws IOException {
    Feed<T> feed = new Feed<>(job.open(progress::say), settings.shard());
    Path output = settings.output();
    if (output != null && !feed.skipTo(sink.resumeAt())) {
      feed.close();
      throw ResumableFile.refusal(output, "other input");
    }
    Workers<T> workers =
        new Workers<>(
            job, feed, settings.threads(), Runtime.getRuntime().maxMemory() / HEAP_FRACTION);
    Thread hook = new Thread(() -> stopAndWait(workers), "interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      sink.begin(job.plan().header());
      workers.start();
      copy(workers, sink);
      sink.finish(feed.cursor());
    } catch (IOException e) {
      if (sink instanceof Sink.Journalled) {
        progress.say(
            "stopped after "
                + sink.tally().total()
                + " records; add --resume to continue "
                + output);
      }
      throw e;
    } finally {
      workers.close();
      remove(hook);
    }
  }

  private void copy(Workers<T> workers, Sink sink) throws IOException {
    long resumed = sink.tally().total();
    for (Block block; (block = awaitRecords(workers, sink, resumed)) != null; ) {
      if (sink instanceof Sink.Plain) {
        progress.hide();
      }
      sink.write(block);
      if (!block.messages().isEmpty()) {
        sink.flush();
      }
      for (String message : block.messages()) {
        progress.say(message);
      }
    }
  }

  /**
   * Returns the next records, or null at the end. While a graph fills the heap, the error may
   * strike this thread instead of that graph's, and then it waits for the graph to give up.
   */
  private @Nullable Block awaitRecords(Workers<T> workers, Sink sink, long resumed)
      throws IOException {
    boolean mayBeFreed = true;
    while (true) {
      try {
        sink.flush();
        progress.show(resumed + workers.finished(), resumed);
        Block block = workers.collect();
        if (block == null || !block.isEmpty()) {
          return block;
        }
      } catch (OutOfMemoryError e) {
        boolean busy = workers.isBusyAfterBeat();
        if (!busy && !mayBeFreed) {
          throw e;
        }
        mayBeFreed = busy;
      }
    }
  }

  private void stopAndWait(Workers<T> workers) {
    workers.stop();
    try {
      if (!saved.await(SECONDS_TO_SAVE, TimeUnit.SECONDS)) {
        progress.hide();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends when the output is saved.
    }
  }
}
