package hamcomp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hamcomp.oracle.Nauty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs parallel.sh and slurm.sh, with scripts standing in for hamcomp and for Slurm. */
@DisabledOnOs(OS.WINDOWS)
class ShardScriptsTest {
  /** Keeps its arguments as the shard, each followed by a bar. Shard $UNFINISHED breaks off. */
  private static final String HAMCOMP =
      """
      case $1 in
        merge) echo merged >>"$3"; exit 3 ;;
        solve)
          printf '%s|' "$@" >"$5"
          if [ "$3" = "$UNFINISHED" ]; then echo 'at 1'; else echo 'done 1'; fi >"$5.run" ;;
      esac
      """;

  /**
   * Follows sbatch(1): options override SBATCH_ARRAY_INX, an index is below MaxArraySize (1,001 by
   * default), a copy of the script runs once for each index, %a and %% in the name of the log are
   * replaced, and afterok needs status 0. With $HOLD set, jobs are accepted and never start.
   */
  private static final String SBATCH =
      """
      array=$SBATCH_ARRAY_INX
      while :; do
        case $1 in
          --array=*) array=${1#*=} ;;
          -a | --array) shift; array=$1 ;;
          -a*) array=${1#-a} ;;
          --output=*) log=${1#*=} ;;
          --dependency=afterok:17) [ ! -f failed ] || HOLD=1 ;;
          --parsable | --export=ALL | --kill-on-invalid-dep=yes) ;;
          --time=*) time=$1 ;;
          -*) echo "sbatch: unrecognized option $1" >&2; exit 1 ;;
          *) break ;;
        esac
        shift
      done
      range=${array%%\\%*}
      range=${range:-0-0}
      [ "${range#*-}" -lt "${MAX_ARRAY_SIZE:-1001}" ] || { echo Invalid job array >&2; exit 1; }
      echo "${array:-single}${time:+ $time}" >>submitted
      cp "$1" spooled
      shift
      index=${range%-*}
      while [ -z "$HOLD" ] && [ "$index" -le "${range#*-}" ]; do
        file=$(echo "$log" | sed -e 's/%%/#/g' -e "s/%a/$index/g" -e 's/#/%/g')
        SLURM_ARRAY_TASK_ID=$index sh spooled "$@" >"$file" 2>&1 || touch failed
        index=$((index + 1))
      done
      echo '17;cluster'
      """;

  private static final String SCONTROL =
      """
      [ -n "$MAX_ARRAY_SIZE" ] || exit 1
      printf 'MailProg = /bin/mail\\nMaxArraySize            = %s\\n' "$MAX_ARRAY_SIZE"
      """;

  /** A machine with eight cores, on which nothing is run. */
  private static final String IDLE_PARALLEL =
      """
      if [ "$1" = --number-of-threads ]; then echo 8; else echo "$2 $JAVA_OPTS" >jobs; fi
      """;

  private final Map<String, String> environment = new HashMap<>();
  @TempDir private Path folder;
  private String messages = "";

  @BeforeEach
  void makeMocks() throws IOException {
    Files.createDirectories(folder.resolve("bin"));
    Files.createDirectories(folder.resolve("a {} checkout/scripts"));
    for (String name : List.of("parallel.sh", "slurm.sh", "shard.sh", "prepare.sh")) {
      executable("a {} checkout/scripts/" + name, Files.readString(Path.of("scripts", name)));
    }
    executable("a {} checkout/hamcomp", "#!/bin/sh\n" + HAMCOMP);
    executable("bin/sbatch", "#!/bin/sh\n" + SBATCH);
    executable("bin/scontrol", "#!/bin/sh\n" + SCONTROL);
    environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("HOME", folder.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel.sh", "slurm.sh"})
  void argumentsReachEachShardUnchangedWhateverTheCdpath(String script) throws Exception {
    List<String> odd =
        List.of("{}", "{.}", "{#}", "{shard number}", "{= 1 =}", ":::", "it's\n$a *", "", "'\n");
    List<String> arguments = new ArrayList<>(List.of("2", "100%a {}"));
    arguments.addAll(odd);
    environment.put("CDPATH", ".");
    run(script, arguments.toArray(String[]::new));
    assertThat(folder.resolve("100%a {}")).as(messages).hasContent("merged");
    assertThat(Files.readString(folder.resolve("100%a {}.shards/shard-1")))
        .isEqualTo(
            "solve|--shard|1/2|-o|100%a {}.shards/shard-1|--resume|--threads=1|"
                + String.join("|", odd)
                + "|");
  }

  @ParameterizedTest
  @CsvSource({"parallel.sh, --threads 3", "slurm.sh, --threads=3"})
  void theThreadsOfTheUserReplaceOurs(String script, String option) throws Exception {
    run(script, ("1 out in " + option).split(" "));
    assertThat(Files.readString(folder.resolve("out.shards/shard-0")))
        .containsOnlyOnce("--threads")
        .endsWith("3|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel.sh", "slurm.sh"})
  void nothingIsMergedUntilEveryShardIsComplete(String script) throws Exception {
    environment.put("MAX_ARRAY_SIZE", "1");
    environment.put("UNFINISHED", "0/2");
    run(script, "2", "out", "in");
    assertThat(folder.resolve("out.shards/shard-1.run")).hasContent("done 1");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "0 out in, usage",
    "2 out, usage",
    "2 out -, standard input",
    "2 out in --resume, leave out --resume",
    "2 out in -o other, leave out -o"
  })
  void badArgumentsAreRefusedBeforeAnythingStarts(String arguments, String message)
      throws Exception {
    executable("bin/parallel", "#!/bin/sh\n" + IDLE_PARALLEL);
    for (String script : List.of("parallel.sh", "slurm.sh")) {
      assertThat(run(script, arguments.split(" "))).isEqualTo(2);
      assertThat(messages).contains(message);
    }
    assertThat(folder.resolve("out.shards")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 8, 8.750",
    "0, 100, 0.700",
    "50%, 4, 17.500",
    "1%, 1, 70.000",
    "-1, 7, 10.000",
    "+2, 10, 7.000",
    "500, 100, 0.700"
  })
  void jobsDivideTheMemory(String given, int jobs, String percent) throws Exception {
    executable("bin/parallel", "#!/bin/sh\n" + IDLE_PARALLEL);
    environment.put("JOBS", given);
    assertThat(run("parallel.sh", "100", "out", "in")).as("the status of merge").isEqualTo(3);
    assertThat(Files.readString(folder.resolve("jobs")).strip())
        .isEqualTo(jobs + " -XX:MaxRAMPercentage=" + percent);
  }

  @ParameterizedTest
  @ValueSource(strings = {"many", "1.5", "08", "-50%", "%"})
  void malformedJobsAreRefused(String given) throws Exception {
    executable("bin/parallel", "#!/bin/sh\n" + IDLE_PARALLEL);
    environment.put("JOBS", given);
    assertThat(run("parallel.sh", "4", "out", "in")).isEqualTo(2);
    assertThat(messages).contains("JOBS is a number");
  }

  @Test
  void theArrayFitsTheDefaultLimit() throws Exception {
    environment.put("HOLD", "1");
    assertThat(run("slurm.sh", "5000", "out", "in")).isZero();
    assertThat(folder.resolve("submitted")).hasContent("0-1000\nsingle");
  }

  @Test
  void tasksTakeSeveralShardsWhereTheArrayIsSmall() throws Exception {
    environment.put("MAX_ARRAY_SIZE", "3");
    environment.put("SLURM_CPUS_PER_TASK", "4");
    assertThat(run("slurm.sh", "7", "out", "in")).isZero();
    for (int shard = 0; shard < 7; shard++) {
      assertThat(Files.readString(folder.resolve("out.shards/shard-" + shard)))
          .contains("|" + shard + "/7|", "--threads=4");
    }
    assertThat(folder.resolve("out.shards/shard-7")).doesNotExist();
    assertThat(folder.resolve("out")).hasContent("merged");
  }

  @ParameterizedTest
  @CsvSource({
    "--array=0-99%2 --time=5, ''",
    "--time=5 --array %2, ''",
    "-a 1-4%2 --time=5, ''",
    "-a%2 --time=5, 0-9%7",
    "--time=5, 0-9%2"
  })
  void aThrottleIsKeptAndTheMergeRunsOnce(String options, String variable) throws Exception {
    environment.put("SLURM_OPTIONS", options);
    environment.put("SBATCH_ARRAY_INX", variable);
    assertThat(run("slurm.sh", "3", "out", "in")).isZero();
    assertThat(folder.resolve("submitted")).hasContent("0-2%2 --time=5\nsingle --time=5");
    assertThat(folder.resolve("out")).hasContent("merged");
  }

  private void executable(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private int run(String script, String... arguments) throws IOException, InterruptedException {
    if (script.equals("parallel.sh") && !Files.exists(folder.resolve("bin/parallel"))) {
      Nauty.require("parallel");
    }
    List<String> command = new ArrayList<>(List.of("sh", "a {} checkout/scripts/" + script));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).start();
    messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor();
  }
}
