package hamcomp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** One command, run in this process. */
record Run(int status, String out, String err) {
  /** Runs hamcomp; an argument is a path, or text that is split at blanks. */
  static Run of(Object... arguments) {
    String[] words =
        Arrays.stream(arguments)
            .flatMap(
                a ->
                    Arrays.stream(
                        a instanceof String text ? text.split(" ") : new String[] {a.toString()}))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(Main.run(out, err, words), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs hamcomp with this text on standard input. */
  static Run withInput(String input, Object... arguments) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      return of(arguments);
    } finally {
      System.setIn(original);
    }
  }

  List<String> lines() {
    return out.lines().toList();
  }
}
