package hamcomp.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.batch.resume.Shard;
import hamcomp.oracle.Jvm;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A graph fills the heap of a small JVM to the last byte, so that the writer cannot allocate. */
@Timeout(120)
class FullHeapTest {
  /** Many pauses of the writer, and time for the reader to end. */
  private static final long PAUSE_NANOS = 300_000_000;

  private static volatile Object[] hoard = {};
  private static volatile boolean written;

  @Test
  void theWriterOutlastsAGraphThatFillsTheHeap() throws Exception {
    Process process =
        Jvm.command("-Xmx12m -XX:+UseSerialGC -XX:TieredStopAtLevel=1", getClass())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(FailureTest.RECORDS);
    assertThat(process.waitFor()).isEqualTo(3);
  }

  public static void main(String[] args) throws IOException {
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            written = getBuffer().length() > 0;
          }
        };
    Tally tally =
        Batch.run(
            FailureTest.failingOnTheSecond(FullHeapTest::fillTheHeap),
            new RunSettings(1, Shard.WHOLE, null, false),
            new Console(out, new PrintWriter(new StringWriter()), () -> false));
    System.out.print(out);
    System.out.flush();
    System.exit(tally.status().code());
  }

  private static void fillTheHeap() {
    while (!written) {
      LockSupport.parkNanos(1_000_000);
    }
    LockSupport.parkNanos(PAUSE_NANOS);
    for (int size = 1 << 16; ; ) {
      try {
        Object[] more = new Object[size];
        more[0] = hoard;
        hoard = more;
      } catch (OutOfMemoryError e) {
        size /= 16;
        if (size == 0) {
          LockSupport.parkNanos(PAUSE_NANOS);
          hoard = null;
          throw e;
        }
      }
    }
  }
}
