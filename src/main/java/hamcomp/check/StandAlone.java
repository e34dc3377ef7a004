package hamcomp.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The command line of the checker's own jar. */
final class StandAlone {
  private static final String OPTION = "--time-limit";
  private static final String USAGE =
      """
      Usage: java -jar hamcomp-check.jar [--time-limit SECONDS] CERTIFICATE|DIR...
      Checks each certificate, and each *.cert and *.cert.gz under each folder.
      The time limit, such as 0.5, is for one certificate (default: none).
      Exit status: 0 all valid; 1 a certificate is refused; 2 bad usage or a missing path;
      3 a certificate is not checked, for lack of time or memory; 70 a bug in hamcomp.\
      """;

  private final List<String> paths = new ArrayList<>();
  private Optional<Duration> timeLimit = Optional.empty();

  private StandAlone(List<String> arguments) {
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.equals(OPTION)) {
        timeLimit = seconds(rest.hasNext() ? rest.next() : "");
      } else if (argument.startsWith(OPTION + "=")) {
        timeLimit = seconds(argument.substring(OPTION.length() + 1));
      } else if (argument.startsWith("--graphs")) {
        throw new IllegalArgumentException("--graphs needs the solver: use 'hamcomp verify'");
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("unknown option " + argument);
      } else {
        paths.add(argument);
      }
    }
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("no certificate is given");
    }
  }

  private static Optional<Duration> seconds(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new IllegalArgumentException(
          OPTION + " needs a number of seconds or none, not '" + text + "'");
    }
    return Optional.of(Duration.ofNanos(Math.round(Double.parseDouble(text) * 1e9)));
  }

  /** Returns the exit status. */
  static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.println(USAGE);
      return 0;
    }
    StandAlone command;
    try {
      command = new StandAlone(arguments);
    } catch (IllegalArgumentException e) {
      err.println(e.getMessage() + "\n" + USAGE);
      return 2;
    }
    return command.check(new Transcript(out, err));
  }

  private int check(Transcript transcript) {
    for (String path : paths) {
      try {
        for (Path file : Checker.certificatesAt(Path.of(path))) {
          transcript.add(file, Verdict.of(file, timeLimit, proved -> Verdict.verified(proved, "")));
        }
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        transcript.badPath(path, e);
      }
    }
    return transcript.finish();
  }
}
