package hamcomp.cli;

import hamcomp.batch.Console;
import hamcomp.format.InputException;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.InputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that give graphs: files, directories, standard input, codes and names. */
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"})
final class GraphInputs {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE|DIR|-",
      description =
          "Graphs in any format; a directory is read in natural order, and - is standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--lcf",
      paramLabel = "CODE",
      description = "A cubic graph by its LCF code, such as '[5,-5]^7'.")
  private List<String> codes = new ArrayList<>();

  @Option(
      names = "--graph",
      paramLabel = "NAME",
      description = "A graph by name, such as petersen, hypercube:6 or gp:24,5.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      converter = Choices.InputFormats.class,
      completionCandidates = Choices.InputFormats.class,
      description = "Overrides detection: ${COMPLETION-CANDIDATES}.")
  private InputFormat format = InputFormat.AUTO;

  /** Returns the inputs in the order of the command line. */
  List<Input> inputs(Predicate<Path> leaveOut) throws IOException {
    Iterator<Path> path = paths.iterator();
    Iterator<String> code = codes.iterator();
    Iterator<String> name = names.iterator();
    List<Input> inputs = new ArrayList<>();
    for (ArgSpec argument : spec.commandLine().getParseResult().matchedArgs()) {
      String option = argument instanceof OptionSpec named ? named.longestName() : "";
      if (option.isEmpty() && path.hasNext()) {
        inputs.add(Input.of(path.next(), leaveOut).as(format));
      } else if (option.equals("--lcf")) {
        inputs.add(Input.ofLcf(code.next()));
      } else if (option.equals("--graph")) {
        inputs.add(Input.ofName(name.next()));
      }
    }
    if (inputs.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "no graph is given: name a file, a directory, - for standard input, --lcf CODE or --graph"
              + " NAME");
    }
    return inputs;
  }

  /** Returns the only graph of the input, for a command that takes one. */
  LabelledGraph single(Console console) throws IOException {
    try (EntryReader<LabelledGraph> reader =
        EntryReader.graphs(inputs(file -> false), console::say)) {
      Entry<LabelledGraph> first =
          Objects.requireNonNull(reader.next(), "even an empty input has an entry");
      LabelledGraph graph = first.read();
      Entry<LabelledGraph> second = reader.next();
      if (second != null) {
        throw new InputException(
            second.place().where(), spec.name() + " takes one graph, and this is a second");
      }
      return graph;
    }
  }
}
