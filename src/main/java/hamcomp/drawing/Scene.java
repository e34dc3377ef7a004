package hamcomp.drawing;

import java.math.BigDecimal;
import java.util.List;

/**
 * A drawing as SVG and TikZ both see it. Lengths are in points from the centre of the circle, with
 * y pointing down, and colours are 0xRRGGBB.
 *
 * @param reach the distance from the centre to the left, right and top margins
 * @param bottom the distance from the centre to the bottom margin
 * @param shapes what to paint, from back to front
 */
record Scene(double reach, double bottom, List<Shape> shapes) {
  /** One thing to paint. */
  sealed interface Shape {}

  record Point(double x, double y) {
    /** Returns the point at a distance from the centre, turned clockwise from the top. */
    static Point polar(double distance, double turns) {
      double angle = 2 * Math.PI * turns;
      return new Point(distance * Math.sin(angle), -distance * Math.cos(angle));
    }

    Point toward(Point other, double share) {
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    @Override
    public String toString() {
      return number(x) + "," + number(y);
    }
  }

  record Pen(int colour, double width, double opacity) {}

  /** A quadratic Bezier curve. */
  record Curve(Point from, Point control, Point to) {
    boolean isStraight() {
      return control.equals(from);
    }
  }

  /** Curves that share a pen. Each is stroked by itself, so that faint ones add up. */
  record Bundle(Pen pen, List<Curve> curves) implements Shape {}

  /** An arc about the centre, clockwise from the top, of at most half a turn. */
  record Arc(Pen pen, double radius, double turns) implements Shape {}

  /** A circle, filled with black, with white or not at all. */
  record Disc(Point centre, double radius, double width, Fill fill) implements Shape {}

  enum Fill {
    NONE,
    WHITE,
    BLACK
  }

  /** A line of text, centred vertically on its point and turned clockwise about it. */
  record Text(String text, Point at, int size, Anchor anchor, double degrees) implements Shape {}

  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Returns a length to two decimals, in no locale and with no exponent. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
