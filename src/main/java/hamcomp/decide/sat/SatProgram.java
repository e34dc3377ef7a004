package hamcomp.decide.sat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;

/** Finds an external solver as a shell would. */
public final class SatProgram {
  private SatProgram() {}

  /**
   * Returns the executable file with this path, or with this bare name on the PATH.
   *
   * @throws ExternalSolverException if there is none
   */
  public static Path locate(Path name) {
    return locate(name, System.getenv().getOrDefault("PATH", ""));
  }

  static Path locate(Path name, String searchPath) {
    if (isProgram(name)) {
      return name;
    }
    boolean bare = name.getParent() == null;
    StringTokenizer folders = new StringTokenizer(searchPath, File.pathSeparator);
    while (bare && folders.hasMoreTokens()) {
      Path candidate = Path.of(folders.nextToken()).resolve(name);
      if (isProgram(candidate)) {
        return candidate;
      }
    }
    throw new ExternalSolverException(
        name, "is not an executable file" + (bare ? ", here or on the PATH" : ""));
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
