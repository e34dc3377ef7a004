package hamcomp.drawing;

import static hamcomp.drawing.Scene.number;

import hamcomp.drawing.Scene.Arc;
import hamcomp.drawing.Scene.Bundle;
import hamcomp.drawing.Scene.Curve;
import hamcomp.drawing.Scene.Disc;
import hamcomp.drawing.Scene.Pen;
import hamcomp.drawing.Scene.Shape;
import hamcomp.drawing.Scene.Text;
import java.util.Locale;

/** Writes a scene as a TikZ picture that needs no TikZ library. */
final class Tikz {
  private final StringBuilder out = new StringBuilder();

  private Tikz() {}

  /** Returns a LaTeX document that holds only the picture. */
  static String document(Scene scene) {
    String preamble =
        """
        \\documentclass{article}
        \\usepackage[margin=5mm]{geometry}
        \\usepackage{tikz}
        \\pagestyle{empty}
        \\begin{document}
        \\centering
        """;
    return preamble + picture(scene) + "\\end{document}\n";
  }

  static String picture(Scene scene) {
    Tikz tikz = new Tikz();
    tikz.line("\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt]");
    scene.shapes().forEach(tikz::shape);
    tikz.line("\\end{tikzpicture}");
    return tikz.out.toString();
  }

  private void shape(Shape shape) {
    if (shape instanceof Bundle bundle) {
      begin(bundle.pen());
      bundle.curves().forEach(this::curve);
      line("\\end{scope}");
    } else if (shape instanceof Arc arc) {
      begin(arc.pen());
      String radius = number(arc.radius());
      String end = number(360 * arc.turns() - 90);
      line("\\draw[line cap=round] (0,-" + radius + ") arc (-90:" + end + ":" + radius + ");");
      line("\\end{scope}");
    } else if (shape instanceof Disc disc) {
      String fill = disc.fill().name().toLowerCase(Locale.ROOT);
      String style = "[line width=" + number(disc.width()) + "pt,fill=" + fill + "]";
      line("\\draw" + style + " (" + disc.centre() + ") circle (" + number(disc.radius()) + ");");
    } else if (shape instanceof Text text) {
      text(text);
    }
  }

  private void begin(Pen pen) {
    line(String.format(Locale.ROOT, "\\definecolor{hamcomp}{HTML}{%06X}", pen.colour()));
    String opacity = pen.opacity() < 1 ? ",draw opacity=" + number(pen.opacity()) : "";
    line("\\begin{scope}[draw=hamcomp,line width=" + number(pen.width()) + "pt" + opacity + "]");
  }

  private void curve(Curve curve) {
    String link = "--";
    if (!curve.isStraight()) {
      // TikZ has only cubic curves.
      var first = curve.from().toward(curve.control(), 2.0 / 3);
      var second = curve.to().toward(curve.control(), 2.0 / 3);
      link = ".. controls (" + first + ") and (" + second + ") ..";
    }
    line("\\draw (" + curve.from() + ") " + link + " (" + curve.to() + ");");
  }

  private void text(Text text) {
    String anchor =
        switch (text.anchor()) {
          case START -> "west";
          case MIDDLE -> "center";
          case END -> "east";
        };
    line(
        String.format(
            Locale.ROOT,
            "\\node[anchor=%s,rotate=%s,font=\\fontsize{%3$d}{%3$d}\\selectfont] at (%4$s) {%5$s};",
            anchor,
            number(-text.degrees()),
            text.size(),
            text.at(),
            Escapes.tex(text.text())));
  }

  private void line(String line) {
    out.append(line).append('\n');
  }
}
