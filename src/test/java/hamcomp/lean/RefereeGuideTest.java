package hamcomp.lean;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the guide shows of Lean is what Lean checks. */
class RefereeGuideTest {
  @Test
  void showsAllDefinitionsAndTheTheoremsAsTheyStand() throws IOException {
    List<String> shown =
        Pattern.compile("(?s)```lean\n(.*?)\n```")
            .matcher(Files.readString(Path.of("docs/certificates.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    Path sources = Path.of("src/main/lean/Hamcomp");
    assertThat(sources.resolve("Definitions.lean"))
        .content()
        .endsWith("namespace Hamcomp\n\n" + shown.get(0) + "\n\nend Hamcomp\n");
    for (String statement : shown.get(1).split("\n\n")) {
      assertThat(sources.resolve("Theorems.lean")).content().contains(statement + " := by");
    }
  }
}
