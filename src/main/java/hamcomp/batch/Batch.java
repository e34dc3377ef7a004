package hamcomp.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import hamcomp.batch.resume.Journal;
import hamcomp.batch.resume.ResumableFile;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.InputEntry;
import hamcomp.input.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs a {@link Job} over its input in parallel and writes the records in input order. */
public final class Batch<T extends InputEntry> {
  /** Finished records that wait for a slow one may fill this fraction of the heap. */
  private static final int HEAP_FRACTION = 8;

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
    Plan plan = job.plan();
    Path output = settings.output();
    if (plan.certificates() != null) {
      Files.createDirectories(plan.certificates());
    }
    if (output == null) {
      if (settings.shard().modulus() > 1) {
        console.say("note: merge takes only shards that were written with -o");
      }
      return new Sink.Plain(console.out(), plan.header(), false);
    }
    if (Files.isDirectory(output)) {
      throw new InputException(output.toString(), "-o needs a file, and this is a directory");
    }
    if (isStream(output)) {
      if (settings.resume()) {
        throw new InputException(output.toString(), "--resume needs a regular file");
      }
      return new Sink.Plain(
          Files.newBufferedWriter(output, UTF_8, StandardOpenOption.APPEND), plan.header(), true);
    }
    for (Input input : plan.inputs()) {
      if (input.reads(output) || input.reads(Journal.beside(output))) {
        throw new InputException(output.toString(), "the output would overwrite an input");
      }
    }
    return ResumableFile.open(output, plan, settings);
  }

  /**
   * Returns whether the path is a device or a pipe, which can be neither journalled nor replaced.
   */
  public static boolean isStream(Path output) {
    return Files.exists(output)
        && (!Files.isRegularFile(output)
            || output.startsWith("/dev/stderr")
            || output.startsWith("/dev/fd"));
  }

  private void run(Sink sink) throws IOException {
    // A failed run leaves the reader open, since a worker may be blocked in it.
    EntryReader<T> reader = job.open(progress::say);
    Feed<T> feed = new Feed<>(reader, settings.shard());
    Path output = settings.output();
    if (output != null && !feed.skipTo(sink.resumeAt())) {
      reader.close();
      throw ResumableFile.refusal(output, "other input");
    }
    Workers<T> workers =
        new Workers<>(
            job, feed, settings.threads(), Runtime.getRuntime().maxMemory() / HEAP_FRACTION);
    Thread hook = new Thread(() -> stopAndWait(workers), "interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      sink.begin();
      workers.start();
      copy(workers, sink);
      sink.finish(feed.cursor());
      reader.close();
    } catch (IOException e) {
      if (sink instanceof ResumableFile) {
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
    for (List<Workers.Done> ready; (ready = workers.collect()) != null; ) {
      if (!ready.isEmpty() && sink instanceof Sink.Plain) {
        progress.hide();
      }
      sink.write(ready);
      for (Workers.Done done : ready) {
        String message = done.outcome().message();
        if (message != null) {
          progress.say(message);
        }
      }
      progress.show(resumed + workers.finished(), resumed);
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
