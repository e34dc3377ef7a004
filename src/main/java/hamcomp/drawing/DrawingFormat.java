package hamcomp.drawing;

import java.nio.file.Path;
import java.util.Locale;

/** The kinds of file that a {@link Drawing} can be, each named by its ending. */
public enum DrawingFormat {
  /** Scalable vector graphics. */
  SVG,
  /** A TikZ picture to input into a LaTeX document. */
  TIKZ,
  /** A whole LaTeX document with the TikZ picture. */
  TEX;

  /**
   * Returns the format that the file's ending asks for.
   *
   * @throws IllegalArgumentException for any other ending
   */
  public static DrawingFormat of(Path file) {
    for (DrawingFormat format : values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new IllegalArgumentException(file + ": a drawing must end in .svg, .tikz or .tex");
  }

  String write(Scene scene) {
    return switch (this) {
      case SVG -> Svg.of(scene);
      case TIKZ -> Tikz.picture(scene);
      case TEX -> Tikz.document(scene);
    };
  }
}
