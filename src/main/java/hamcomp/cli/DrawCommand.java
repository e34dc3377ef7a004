package hamcomp.cli;

import hamcomp.batch.ExitStatus;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Result;
import hamcomp.drawing.Drawing;
import hamcomp.drawing.DrawingFormat;
import hamcomp.input.graphs.LabelledGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description =
        "Draw an optimal cycle of one graph on a circle, with its chords coloured by orbit.",
    footer = {
      "%nThe caption says what was proved. If that is only bounds, the best cycle found",
      "is drawn and the exit status is 3. Labels are shown up to 128 vertices.",
      "%nExamples:",
      "  hamcomp draw --graph nauru -o nauru.svg",
      "  hamcomp draw --lcf '[5,-5]^7' -o heawood.tex && pdflatex heawood"
    })
@SuppressWarnings("NullAway.Init")
final class DrawCommand extends Subcommand {
  @Mixin private final GraphInputs graphs = new GraphInputs();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "FILE.svg, FILE.tikz for a picture to input, or FILE.tex for a whole document.")
  private Path output;

  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() throws IOException {
    DrawingFormat format = DrawingFormat.of(output);
    LabelledGraph input = graphs.single(console());
    Path folder = output.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Result result = HamiltonianCompression.solve(input.graph(), solver.options());
    Files.writeString(output, Drawing.of(result, input.labels()::get, format));
    if (result.isExact()) {
      return ExitStatus.OK.code();
    }
    console().say("kappa is only known to be " + result.kappa() + " to " + result.upper());
    return ExitStatus.UNDECIDED.code();
  }
}
