package hamcomp.cli;

import hamcomp.batch.ExitStatus;
import hamcomp.batch.Failure;
import hamcomp.compression.SolverException;
import hamcomp.format.InputException;
import hamcomp.graph.NamedGraphs;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code hamcomp}. */
public final class Main {
  /** What a shell reports for a program that SIGINT or SIGPIPE ended. */
  private static final int INTERRUPTED = 130;

  private static final int CLOSED_PIPE = 141;

  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          SolveCommand.class,
          CountCommand.class,
          CyclesCommand.class,
          EncodeCommand.class,
          VerifyCommand.class,
          AuditCommand.class,
          MergeCommand.class,
          StatsCommand.class,
          DrawCommand.class,
          CompletionCommand.class);

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // Picocli would load both packages to make converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, args));
  }

  /** Runs a command on the given streams and returns its exit status. */
  public static int run(OutputStream out, OutputStream err, String... args) {
    StandardOutput output = new StandardOutput(out);
    PrintWriter messages = new PrintWriter(err, true, StandardCharsets.UTF_8);
    int status;
    try {
      status = commandLine(args).setOut(output).setErr(messages).execute(args);
    } catch (OutOfMemoryError e) {
      messages.println(
          "hamcomp: out of memory; use fewer --threads or a larger heap (JAVA_OPTS=-Xmx8g)");
      status = ExitStatus.UNDECIDED.code();
    } catch (VirtualMachineError | AssertionError e) {
      status = reportBug(e, messages);
    }
    output.flush();
    IOException failure = output.failure();
    if (output.isClosedPipe()) {
      status = CLOSED_PIPE;
    } else if (failure != null) {
      messages.println("hamcomp: cannot write to standard output: " + failure.getMessage());
      status = ExitStatus.BAD_INPUT.code();
    }
    messages.flush();
    return status;
  }

  /**
   * Reading a command's annotations takes longer than a small graph, so only the one that is asked
   * for is read. Completion, the general help and a misspelt name need them all.
   */
  private static CommandLine commandLine(String[] args) {
    CommandLine root = new CommandLine(rootSpec());
    String name = args.length == 0 || args[0].equals("completion") ? "" : args[0];
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(c -> c.getSimpleName().equalsIgnoreCase(name + "Command"))
            .toList();
    for (Class<? extends Subcommand> type : named.isEmpty() ? COMMANDS : named) {
      CommandLine command = new CommandLine(type);
      addStandardOptions(command.getCommandSpec());
      if (Arrays.asList(args).contains("--help") || Arrays.asList(args).contains("-h")) {
        listGraphNames(command);
      }
      root.addSubcommand(command);
    }
    return root.setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::usageError)
        .setExecutionExceptionHandler(Main::failure);
  }

  /** Loading the catalogue would slow every start, so it is not part of the annotations. */
  private static void listGraphNames(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--graph") == null) {
      return;
    }
    Map<String, String> names = new LinkedHashMap<>();
    NamedGraphs.catalogue().forEach(entry -> names.put(entry.usage(), entry.description()));
    List<String> footer = new ArrayList<>(List.of("%nNames for --graph:"));
    footer.addAll(command.getHelp().createTextTable(names).toString().lines().toList());
    footer.addAll(List.of(spec.usageMessage().footer()));
    spec.usageMessage().footer(footer.toArray(String[]::new));
  }

  private static CommandSpec rootSpec() {
    CommandSpec spec = CommandSpec.create().name("hamcomp");
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description(
            "Computes the Hamiltonian compression factor kappa of a graph, the largest order of an"
                + " automorphism that rotates a Hamiltonian cycle, and proves it.")
        .footer(
            "%nExamples:",
            "  hamcomp solve --graph nauru",
            "  geng -c -d3 -D3 12 | hamcomp solve - --format lcf",
            "  hamcomp solve graphs.s6 --certificates proofs && hamcomp verify proofs",
            "  hamcomp solve --help",
            "%nExit status: 0 all exact or valid, 1 a claim or certificate is wrong,",
            "2 bad usage or input, 3 something is undecided, 70 a bug in hamcomp.");
    addStandardOptions(spec);
    return spec;
  }

  private static void addStandardOptions(CommandSpec spec) {
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("hamcomp " + (version == null ? "(not packaged)" : version));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    OptionSpec.Builder option = OptionSpec.builder("-V", "--version").versionHelp(true);
    spec.addOption(option.description("Show the version.").build());
  }

  private static int usageError(ParameterException error, String[] args) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println("hamcomp: " + error.getMessage());
      UnmatchedArgumentException.printSuggestions(error, err);
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitStatus.BAD_INPUT.code();
  }

  private static int failure(Exception thrown, CommandLine command, ParseResult parsed) {
    Exception error = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    if (error instanceof InterruptedIOException) {
      return INTERRUPTED;
    }
    if (command.getOut() instanceof StandardOutput output && output.failure() != null) {
      return ExitStatus.BAD_INPUT.code();
    }
    if (error instanceof IOException io) {
      command.getErr().println("hamcomp: " + InputException.describe(io));
    } else if (error instanceof IllegalArgumentException || error instanceof SolverException) {
      command.getErr().println("hamcomp: " + error.getMessage());
    } else {
      return reportBug(thrown, command.getErr());
    }
    return ExitStatus.BAD_INPUT.code();
  }

  private static int reportBug(Throwable thrown, PrintWriter err) {
    err.println("hamcomp: " + Failure.bug(thrown.toString()));
    thrown.printStackTrace(err);
    return ExitStatus.BUG.code();
  }
}
