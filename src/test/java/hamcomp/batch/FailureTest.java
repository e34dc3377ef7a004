package hamcomp.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.batch.resume.JobPlan;
import hamcomp.batch.resume.Merge;
import hamcomp.batch.resume.Shard;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.input.Reading;
import hamcomp.report.OutputFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver is made to fail on the second of three graphs. */
class FailureTest {
  static final String RECORDS = "3 1:3 !\nerror 4 1:\n3 2:3 !\n";

  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  static Job<?> failingOnTheSecond(Runnable fault) {
    return new SolveJob(
        new JobPlan(List.of(Reading.textInput("in", "Bw\nC~\nBw\n")), "test", "", false, null),
        OutputFormat.COMPRESSION,
        graph -> {
          if (graph.order() == 4) {
            fault.run();
          }
          return HamiltonianCompression.solve(graph);
        });
  }

  private Tally solve(Runnable fault) throws IOException {
    Job<?> job = failingOnTheSecond(fault);
    return Batch.run(
        job,
        new RunSettings(2, Shard.WHOLE, folder.resolve("out"), true),
        new Console(new StringWriter(), new PrintWriter(err), () -> false));
  }

  static Stream<Runnable> bugs() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("the tour does not lift");
        },
        () -> {
          throw new IllegalArgumentException("the tour does not lift");
        },
        () -> {
          throw new AssertionError("the tour does not lift");
        });
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aContradictionIsCalledABugAlsoAfterAResumeOrAMerge(Runnable bug) throws IOException {
    assertThat(solve(bug).status().code()).isEqualTo(70);
    assertThat(folder.resolve("out")).hasContent(RECORDS);
    assertThat(err.toString())
        .contains("in:2: this is a bug in hamcomp", "the tour does not lift", "FailureTest")
        .contains("report", "version", "command", "seed", "graph");

    assertThat(solve(() -> {}).status()).isEqualTo(ExitStatus.BUG);
    assertThat(Tally.decode(new Merge(List.of(folder)).tallies()).status())
        .isEqualTo(ExitStatus.BUG);
  }

  @Test
  void runningOutOfMemoryCostsOnlyThatGraph() throws IOException {
    Tally tally = solve(() -> assertThat(new long[Integer.MAX_VALUE]).isEmpty());
    assertThat(tally.status()).isEqualTo(ExitStatus.UNDECIDED);
    assertThat(folder.resolve("out")).hasContent(RECORDS);
    assertThat(err.toString()).contains("in:2: not enough memory").doesNotContain("bug");
  }
}
