package hamcomp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a mock checkout, with scripts standing in for Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      "cat; echo chatter; echo built >> builds; sleep 0.2; touch target/hamcomp-cli.jar";
  private static final String JAVA = "printf '%s\\n' \"pid $$\" \"$@\"; cat; exit 3";

  @TempDir private Path folder;
  private Path root;
  private Path launcher;

  private record Outcome(int status, List<String> out, String err) {}

  @BeforeEach
  void makeCheckout() throws IOException {
    root = folder.toRealPath().resolve("a checkout");
    Files.createDirectories(root.resolve("src/main/java"));
    Files.createDirectories(root.resolve("target"));
    Files.createFile(root.resolve("pom.xml"));
    launcher = Files.copy(Path.of("hamcomp"), root.resolve("hamcomp"));
    Files.writeString(folder.resolve("input"), "C~\n");
    script("jdk/bin/java", JAVA);
    script("bin/mvn", MAVEN);
  }

  @Test
  void buildsAndThenBecomesTheJvm() throws Exception {
    Process process = start("", "solve", "two words", "*");
    Outcome outcome = finish(process);
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out())
        .startsWith("pid " + process.pid())
        .endsWith("-jar", root + "/target/hamcomp-cli.jar", "solve", "two words", "*", "C~");
    assertThat(outcome.err()).contains("building");
  }

  @Test
  @Timeout(120)
  void aLongBuildSaysHowFarItHasGot() throws Exception {
    script("bin/sleep", "PATH=${PATH#*:} exec sleep 0.05");
    script("bin/mvn", "echo '[INFO] Compiling 9 files'; until [ -f go ]; do sleep 1; done");
    Process process = start("");
    BufferedReader err = process.errorReader(UTF_8);
    try {
      assertThat(err.readLine()).contains("building");
      assertThat(err.readLine()).contains("usually takes");
      assertThat(err.lines().anyMatch(line -> line.matches("hamcomp: \\d+ s, compiling"))).isTrue();
    } finally {
      Files.createFile(root.resolve("go"));
    }
    assertThat(finish(process).out()).endsWith("C~");
  }

  @Test
  void buildsAgainOnlyAfterAChange() throws Exception {
    finish(start(""));
    assertThat(finish(start("")).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(root.resolve("src/main/java"), FileTime.from(Instant.now()));
    finish(start(""));
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void manyCopiesBuildOnceEvenAfterAKilledBuild() throws Exception {
    String lock = "echo \"$(uname -n) $$\" > target/build.lock";
    new ProcessBuilder("sh", "-c", lock).directory(root.toFile()).start().waitFor();
    List<Process> copies = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      copies.add(start(""));
    }
    for (Process copy : copies) {
      assertThat(finish(copy).out()).endsWith("C~");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void findsTheCheckoutThroughAChainOfLinks() throws Exception {
    Path first =
        Files.createSymbolicLink(folder.resolve("bin/a"), Path.of("../a checkout/hamcomp"));
    launcher = Files.createSymbolicLink(folder.resolve("b"), first);
    assertThat(finish(start("")).out()).contains(root + "/target/hamcomp-cli.jar");
  }

  @Test
  void theOptionsOfTheUserWin() throws Exception {
    assertThat(finish(start("-Xmx1g")).out())
        .contains("-XX:+UseParallelGC")
        .containsSequence("-Xmx1g", "-jar");
    assertThat(finish(start("-XX:+UseG1GC -Xmx1g")).out())
        .doesNotContain("-XX:+UseParallelGC")
        .containsSequence("-XX:+UseG1GC", "-Xmx1g", "-jar");
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    script("bin/mvn", "echo cannot find symbol; exit 1");
    Outcome outcome = finish(start(""));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("cannot find symbol", "the build failed");
    assertThat(root.resolve("target/build.lock")).doesNotExist();
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Process start(String javaOptions, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    String path = folder.resolve("bin") + ":" + environment.get("PATH");
    environment.clear();
    environment.put("PATH", path);
    environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    environment.put("JAVA_OPTS", javaOptions);
    return builder.redirectInput(folder.resolve("input").toFile()).start();
  }

  private static Outcome finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out.lines().toList(), err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }
}
