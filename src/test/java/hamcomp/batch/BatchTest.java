package hamcomp.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hamcomp.batch.resume.JobPlan;
import hamcomp.batch.resume.Shard;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.Reading;
import hamcomp.input.graphs.LabelledGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a deadlock into a failure. */
@Timeout(120)
class BatchTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Console console = new Console(out, new PrintWriter(err), () -> true);

  private interface Step {
    void run(long index, int threads) throws IOException, InterruptedException;
  }

  /** Prints the index of each of some triangles, after a step that the test chooses. */
  private record Indices(Input input, boolean isDivisible, Step step)
      implements Job<LabelledGraph> {
    Indices(int count, boolean isDivisible, Step step) {
      this(Reading.textInput("in", "Bw\n".repeat(count)), isDivisible, step);
    }

    Indices(int count, Step step) {
      this(count, false, step);
    }

    @Override
    public JobPlan plan() {
      return new JobPlan(List.of(input), "test", "", false, null);
    }

    @Override
    public EntryReader<LabelledGraph> open(Consumer<String> notices) {
      return EntryReader.graphs(plan().inputs(), notices);
    }

    @Override
    public Outcome process(Entry<LabelledGraph> entry, int threads) throws IOException {
      long index = entry.place().heading().index();
      try {
        step.run(index, threads);
      } catch (InterruptedException e) {
        return new Outcome("cut short\n", "bounded", ExitStatus.UNDECIDED, null);
      }
      return new Outcome(index + "\n", "exact", ExitStatus.OK, null);
    }
  }

  private static String upTo(long last) {
    return LongStream.rangeClosed(1, last).mapToObj(i -> i + "\n").collect(Collectors.joining());
  }

  private static RunSettings threads(int threads) {
    return new RunSettings(threads, Shard.WHOLE, null, false);
  }

  @Test
  void aSlowItemHoldsUpNeitherTheOthersNorTheOrder() throws IOException {
    CountDownLatch others = new CountDownLatch(19_999);
    Step step =
        (index, threads) -> {
          if (index == 1) {
            others.await();
          }
          others.countDown();
        };
    assertThat(Batch.run(new Indices(20_000, step), threads(2), console).counts().get("exact"))
        .isEqualTo(20_000);
    assertThat(out).hasToString(upTo(20_000));
  }

  @Test
  void whatPrecedesASlowItemIsWrittenMeanwhile() throws IOException {
    Step step =
        (index, threads) -> {
          if (index == 30) {
            awaitOutput(upTo(29));
          }
        };
    Batch.run(new Indices(60, step), threads(1), console);
    assertThat(out).hasToString(upTo(60));
  }

  private void awaitOutput(String expected) throws InterruptedException {
    while (!out.toString().equals(expected)) {
      Thread.sleep(1);
    }
  }

  @Test
  void neighbouringSlowItemsRunSideBySide() throws IOException {
    CountDownLatch together = new CountDownLatch(4);
    Step step =
        (index, threads) -> {
          if (index > 500 && index <= 504) {
            together.countDown();
            together.await();
          }
        };
    Batch.run(new Indices(1_000, step), threads(4), console);
    assertThat(out).hasToString(upTo(1_000));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSlowPipeGetsEachAnswerBeforeItSendsMore(int threads) throws Exception {
    InputStream original = System.in;
    Pipe pipe = Pipe.open();
    System.setIn(Channels.newInputStream(pipe.source()));
    Indices job = new Indices(Input.of(Path.of("-")), threads > 1, (index, share) -> {});
    FutureTask<Tally> run = new FutureTask<>(() -> Batch.run(job, threads(threads), console));
    new Thread(run).start();
    try (OutputStream in = Channels.newOutputStream(pipe.sink())) {
      for (int sent = 1; sent <= 5; sent++) {
        in.write("IheA@GUAo\n".getBytes(StandardCharsets.US_ASCII));
        awaitOutput(upTo(sent));
      }
    } finally {
      System.setIn(original);
    }
    assertThat(run.get().total()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void everyItemOfALongStreamIsProcessedOnce(int threads) throws IOException {
    AtomicInteger processed = new AtomicInteger();
    Batch.run(
        new Indices(50_000, (index, share) -> processed.incrementAndGet()),
        threads(threads),
        console);
    assertThat(processed).hasValue(50_000);
    assertThat(out.toString().equals(upTo(50_000))).as("all records, in order").isTrue();
  }

  @Test
  void aFailureKeepsWhatIsFinishedAndAResumeDoesOnlyTheRest(@TempDir Path folder)
      throws IOException {
    RunSettings settings = new RunSettings(1, Shard.WHOLE, folder.resolve("out"), true);
    Step failing =
        (index, threads) -> {
          if (index == 8) {
            throw new IOException("disk full");
          }
        };
    assertThatThrownBy(() -> Batch.run(new Indices(10, failing), settings, console))
        .hasMessage("disk full");
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo(upTo(7));
    assertThat(err.toString()).contains("stopped after 7 records");

    AtomicInteger redone = new AtomicInteger();
    Tally tally =
        Batch.run(new Indices(10, (index, threads) -> redone.incrementAndGet()), settings, console);
    assertThat(redone).hasValue(3);
    assertThat(tally.counts().get("exact")).isEqualTo(10);
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo(upTo(10));
  }

  @Test
  void anItemThatFindsTheHeapFullIsTriedAgain() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    Step step =
        (index, threads) -> {
          if (index == 2 && tries.incrementAndGet() < 3) {
            throw new OutOfMemoryError();
          }
        };
    Batch.run(new Indices(3, step), threads(1), console);
    assertThat(out).hasToString(upTo(3));
  }

  @Test
  void anInterruptDropsTheItemThatItCutShort() {
    Thread caller = Thread.currentThread();
    Step step =
        (index, threads) -> {
          if (index == 4) {
            caller.interrupt();
            new CountDownLatch(1).await();
          }
        };
    assertThatThrownBy(() -> Batch.run(new Indices(9, step), threads(1), console))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(out).hasToString(upTo(3));
  }

  @Test
  void twoRunsCannotWriteOneFile(@TempDir Path folder) throws IOException {
    RunSettings settings = new RunSettings(1, Shard.WHOLE, folder.resolve("out"), true);
    Indices second = new Indices(1, (index, threads) -> {});
    Step step =
        (index, threads) ->
            assertThatThrownBy(() -> Batch.run(second, settings, console))
                .hasMessageContaining("another run");
    assertThat(Batch.run(new Indices(1, step), settings, console).total()).isOne();
  }

  @Test
  void onlyALoneItemGetsAllTheThreads() throws IOException {
    AtomicInteger given = new AtomicInteger();
    Batch.run(
        new Indices(1, true, (index, threads) -> given.addAndGet(threads)), threads(5), console);
    assertThat(given.getAndSet(0)).isEqualTo(5);
    Batch.run(
        new Indices(3, true, (index, threads) -> given.addAndGet(threads)), threads(5), console);
    assertThat(given).hasValue(3);
  }

  @Test
  void aTerminalShowsABarThatIsClearedAtTheEnd() throws IOException {
    Step step =
        (index, threads) -> {
          // The frame drawn as the total arrives may have the count but not yet the percentage.
          while (index == 3 && !err.toString().contains("50%")) {
            Thread.sleep(10);
          }
        };
    Batch.run(new Indices(4, step), threads(1), console);
    assertThat(err.toString()).contains("2/4").endsWith("\r\033[K");
    assertThat(out).hasToString(upTo(4));
  }
}
