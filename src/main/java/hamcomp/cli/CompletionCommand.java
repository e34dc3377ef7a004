package hamcomp.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete commands and options.",
    footer = {"%nExample:", "  source <(hamcomp completion)"})
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(AutoComplete.bash("hamcomp", spec.root().commandLine()));
    return 0;
  }
}
