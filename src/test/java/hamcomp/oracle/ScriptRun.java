package hamcomp.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of a checker in scripts/. */
public record ScriptRun(int status, List<String> lines, String err) {
  /** Runs the script in a folder. */
  public static ScriptRun of(
      String script, Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of("scripts", script).toAbsolutePath().toString());
    Path err = folder.resolve("messages");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new ScriptRun(process.waitFor(), out.lines().toList(), Files.readString(err));
  }

  /** Returns what the one line about a file says after its name. */
  public String verdict(String file) {
    List<String> about = lines.stream().filter(line -> line.startsWith(file + ": ")).toList();
    assertThat(about).as("lines about %s; %s", file, err).hasSize(1);
    return about.get(0).substring(file.length() + 2);
  }
}
