package hamcomp.cli;

import hamcomp.batch.ExitStatus;
import hamcomp.compression.ClassFormulas;
import hamcomp.compression.Options;
import hamcomp.limit.LimitException;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "encode",
    description = "Write the DIMACS formula of one class, with a key to its variables.",
    footer = {
      "%nThe formula is satisfiable exactly when the class rotates a Hamiltonian cycle.",
      "If the order has several classes, they are listed and --class chooses one.",
      "%nExamples:",
      "  hamcomp encode --graph petersen --order 5 | cadical",
      "  hamcomp encode graph.s6 --order 4 --class 2 --encoding layered > class.cnf"
    })
final class EncodeCommand extends Subcommand {
  @Mixin private final GraphInputs graphs = new GraphInputs();

  @Option(
      names = "--order",
      required = true,
      paramLabel = "K",
      description = "The order of the rotation; 1 asks for any Hamiltonian cycle.")
  private int order;

  @Option(names = "--class", paramLabel = "I", description = "Which class of that order, from 1.")
  private @Nullable Integer number;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = SolverOptions.Seconds.class,
      description = "The time for the classes and the formula, or none (default: 600).")
  private Duration timeLimit = Options.defaults().timeLimit();

  @Override
  public Integer call() throws IOException {
    Options options = Options.defaults().withEncoding(encoding.value).withTimeLimit(timeLimit);
    try {
      ClassFormulas classes = new ClassFormulas(graphs.single(console()).graph(), order, options);
      if (number == null && classes.size() > 1) {
        console().say("choose one of these with --class:");
        for (int i = 1; i <= classes.size(); i++) {
          spec.commandLine().getErr().println(classes.describe(i));
        }
        return ExitStatus.BAD_INPUT.code();
      }
      classes.write(number == null ? 1 : number, spec.commandLine().getOut());
      return ExitStatus.OK.code();
    } catch (LimitException e) {
      console().say("the classes or the formula do not fit the time or the heap");
      return ExitStatus.UNDECIDED.code();
    }
  }
}
