package hamcomp.stats;

import hamcomp.stats.Sample.Value;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/** The three figures of a census. They need the optional dependencies JFreeChart and Batik. */
public final class Plots {
  /** The name of a figure, and how it shows one sample. */
  private record Plot(String name, Function<Sample, JFreeChart> panel) {}

  private static final List<Plot> PLOTS =
      List.of(
          new Plot("kappa", Charts::scatter),
          new Plot("mean-kappa", s -> Charts.runningMean(s, "κ", Value::kappa)),
          new Plot("mean-relative-kappa", s -> Charts.runningMean(s, "κ/n", Value::relative)));

  private Plots() {}

  /**
   * Writes each figure as SVG and PNG, and returns the files. No sample may be empty.
   *
   * @throws IOException if a file cannot be written, or this Java has no fonts
   */
  public static List<Path> write(List<Sample> samples, Path folder) throws IOException {
    requireFonts();
    // Early updates of JDK 17 refuse to "create" a link to a folder.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    List<Path> files = new ArrayList<>();
    for (Plot plot : PLOTS) {
      Figure figure = new Figure(samples.stream().map(plot.panel).toList());
      files.add(Files.write(folder.resolve(plot.name + ".svg"), figure.svg()));
      files.add(Files.write(folder.resolve(plot.name + ".png"), figure.png()));
    }
    return files;
  }

  /** A JDK without fonts fails in a different way in each release, and always obscurely. */
  static void requireFonts() throws IOException {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 10)
          .createGlyphVector(new FontRenderContext(null, true, true), "n")
          .getOutline();
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new IOException(
          "plots need fonts, and this Java can load none; install fontconfig and a font (on Debian:"
              + " fontconfig libharfbuzz0b fonts-dejavu-core)",
          e);
    }
  }
}
