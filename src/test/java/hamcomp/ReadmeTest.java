package hamcomp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README in order, beside nothing but the committed certificates. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeTest {
  /** A command, and the output that the README shows for it; "..." stands for any lines. */
  private record Example(String command, List<String> shown) {}

  @TempDir private Path folder;

  private static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    boolean transcript = false;
    String withoutJava = Files.readString(Path.of("README.md")).replaceAll("(?s)```.*?```", "");
    for (String line : withoutJava.lines().toList()) {
      if (line.startsWith("    $ ")) {
        transcript = true;
        examples.add(new Example(line.substring(6), new ArrayList<>()));
      } else if (!line.startsWith("    ")) {
        transcript = false;
      } else if (transcript) {
        String shown = line.substring(4);
        examples.get(examples.size() - 1).shown().add(shown.equals("...") ? ">> lines >>" : shown);
      } else {
        examples.add(new Example(line.substring(4), List.of()));
      }
    }
    return examples;
  }

  @Test
  void everyCommandRunsAndPrintsWhatIsShown() throws Exception {
    // The real launcher would start a second build inside this one. LauncherTest covers it.
    Path launcher = folder.resolve("hamcomp");
    Files.writeString(
        launcher, "#!/bin/sh\nexec \"$JAVA\" -XX:+UseSerialGC hamcomp.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(folder.resolve("certificates"), Path.of("certificates").toRealPath());
    List<Example> examples = examples();
    assertThat(examples.removeIf(example -> example.command().equals("mvn test"))).isTrue();
    assertThat(examples).anyMatch(example -> !example.shown().isEmpty());
    for (Example example : examples) {
      List<String> output = run(example.command());
      if (!example.shown().isEmpty()) {
        assertLinesMatch(example.shown(), output, example.command());
      }
    }
  }

  @Test
  void theLibraryExampleCompilesAndRuns() throws Exception {
    String source = Files.readString(Path.of("README.md")).split("```(java)?")[1];
    Files.writeString(folder.resolve("Example.java"), source);
    assertThat(run("\"$JAVA\" Example.java"))
        .containsExactly(
            "kappa = 0",
            "kappa = 0 (no Hamiltonian cycle) for the graph with 10 vertices and 15 edges");
  }

  /** Returns the lines that a command prints. It must succeed. */
  private List<String> run(String command) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
    return output.strip().lines().toList();
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(Path.of("README.md"), Path.of("certificates/README.md")));
    for (String name : List.of("docs", "encodings")) {
      try (Stream<Path> files = Files.list(Path.of(name))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    Pattern links = Pattern.compile("]\\((?!http)([\\w./-]*)(?:#([\\w-]+))?\\)");
    for (Path page : pages) {
      for (Matcher link = links.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }
}
