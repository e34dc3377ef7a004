package hamcomp.batch;

import hamcomp.batch.resume.Shard;
import hamcomp.input.EntryReader;
import java.io.IOException;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Standard error during a run: messages, and on a terminal a bar below them. The bar appears only
 * after half a second, so that a short run neither shows nor loads it.
 */
final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000L;
  private static final int WIDTH = 78;

  private final Console console;
  private final Job<?> job;
  private final Shard shard;
  private final long startTime = System.nanoTime();
  private volatile long total = -1;
  private volatile String rendered = "";
  private volatile boolean closed;
  private @Nullable ProgressBar bar;
  private boolean decided;
  private String shown = "";

  Progress(Console console, Job<?> job, Shard shard) {
    this.console = console;
    this.job = job;
    this.shard = shard;
  }

  synchronized void say(String message) {
    hide();
    console.say(message);
  }

  /** Shows that {@code done} items are finished, {@code resumed} of them by an earlier run. */
  synchronized void show(long done, long resumed) {
    if (!decided && System.nanoTime() - startTime > DELAY_NANOS) {
      decided = true;
      bar = console.interactive().getAsBoolean() ? open(resumed) : null;
    }
    if (bar != null) {
      bar.maxHint(total < 0 ? -1 : Math.max(total, done)).stepTo(done);
      String line = rendered;
      if (!line.equals(shown)) {
        // With wrapping off, the bar stays on one line of a narrow terminal.
        draw("\r\033[?7l" + line + "\033[?7h", line);
      }
    }
  }

  /** Clears the bar, so that something else can be written to the terminal. */
  synchronized void hide() {
    if (!shown.isEmpty()) {
      draw("\r\033[K", "");
    }
  }

  private void draw(String codes, String line) {
    console.err().print(codes);
    console.err().flush();
    shown = line;
  }

  private ProgressBar open(long resumed) {
    if (job.plan().isRepeatable()) {
      Thread counter = new Thread(this::count, "counter");
      counter.setDaemon(true);
      counter.start();
    }
    return ProgressBar.builder()
        .setTaskName("hamcomp")
        .setInitialMax(-1)
        .startsFrom(resumed, Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(line -> rendered = line, WIDTH))
        .build();
  }

  private void count() {
    try (EntryReader<?> reader = job.open(notice -> {})) {
      long items = 0;
      while (!closed && reader.next() != null) {
        items++;
      }
      total = shard.share(items);
    } catch (IOException e) {
      total = -1;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    hide();
    if (bar != null) {
      bar.close();
    }
  }
}
