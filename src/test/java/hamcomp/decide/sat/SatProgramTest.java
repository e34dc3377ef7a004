package hamcomp.decide.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SatProgramTest {
  @Test
  void aDirectoryOnThePathIsPassedOver(@TempDir Path root) throws IOException {
    Path name = Path.of("some-solver");
    Path first = Files.createDirectories(root.resolve("a").resolve(name)).getParent();
    Path second = Files.createDirectory(root.resolve("b"));
    Path program = Files.createFile(second.resolve(name));
    assertThat(program.toFile().setExecutable(true)).isTrue();
    assertThat(SatProgram.locate(name, first + File.pathSeparator + second)).isEqualTo(program);
    assertThatThrownBy(() -> SatProgram.locate(name, first.toString()))
        .hasMessage("the SAT solver some-solver is not an executable file, here or on the PATH");
  }
}
