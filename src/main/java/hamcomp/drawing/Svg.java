package hamcomp.drawing;

import static hamcomp.drawing.Scene.number;

import hamcomp.drawing.Scene.Arc;
import hamcomp.drawing.Scene.Bundle;
import hamcomp.drawing.Scene.Curve;
import hamcomp.drawing.Scene.Disc;
import hamcomp.drawing.Scene.Pen;
import hamcomp.drawing.Scene.Point;
import hamcomp.drawing.Scene.Shape;
import hamcomp.drawing.Scene.Text;
import java.util.Locale;

/** Writes a scene as SVG, at two pixels to the point. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String of(Scene scene) {
    Svg svg = new Svg();
    String corner = number(-scene.reach());
    double width = 2 * scene.reach();
    double height = scene.reach() + scene.bottom();
    svg.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    svg.line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"%s\""
            + " font-family=\"Helvetica, Arial, sans-serif\">",
        number(2 * width),
        number(2 * height),
        String.join(" ", corner, corner, number(width), number(height)));
    svg.line(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"white\"/>",
        corner, corner, number(width), number(height));
    scene.shapes().forEach(svg::shape);
    svg.line("</svg>");
    return svg.out.toString();
  }

  private void shape(Shape shape) {
    if (shape instanceof Bundle bundle) {
      line("<g %s>", stroke(bundle.pen()));
      for (Curve curve : bundle.curves()) {
        String bend = curve.isStraight() ? "L" : "Q" + curve.control() + " ";
        line("<path d=\"M%s %s%s\"/>", curve.from(), bend, curve.to());
      }
      line("</g>");
    } else if (shape instanceof Arc arc) {
      String radius = number(arc.radius());
      line(
          "<path d=\"M0,-%s A%s,%s 0 0 1 %s\" stroke-linecap=\"round\" %s/>",
          radius, radius, radius, Point.polar(arc.radius(), arc.turns()), stroke(arc.pen()));
    } else if (shape instanceof Disc disc) {
      line(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"black\" stroke-width=\"%s\"/>",
          number(disc.centre().x()),
          number(disc.centre().y()),
          number(disc.radius()),
          disc.fill().name().toLowerCase(Locale.ROOT),
          number(disc.width()));
    } else if (shape instanceof Text text) {
      line(
          "<text transform=\"translate(%s)%s\" y=\"%s\" font-size=\"%d\""
              + " text-anchor=\"%s\">%s</text>",
          text.at(),
          text.degrees() == 0 ? "" : " rotate(" + number(text.degrees()) + ")",
          number(0.35 * text.size()),
          text.size(),
          text.anchor().name().toLowerCase(Locale.ROOT),
          Escapes.xml(text.text()));
    }
  }

  private static String stroke(Pen pen) {
    return String.format(
        Locale.ROOT,
        "fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-opacity=\"%s\"",
        pen.colour(),
        number(pen.width()),
        number(pen.opacity()));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
