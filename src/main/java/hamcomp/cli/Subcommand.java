package hamcomp.cli;

import hamcomp.batch.Console;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands have. Each returns its exit status. */
@Command(abbreviateSynopsis = true, sortOptions = false)
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  Console console() {
    CommandLine line = spec.commandLine();
    return new Console(
        StandardOutput.strict(line.getOut()), line.getErr(), Console::errorIsTerminal);
  }
}
