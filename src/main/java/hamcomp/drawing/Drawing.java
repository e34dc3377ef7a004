package hamcomp.drawing;

import hamcomp.compression.Result;
import hamcomp.drawing.Scene.Anchor;
import hamcomp.drawing.Scene.Arc;
import hamcomp.drawing.Scene.Disc;
import hamcomp.drawing.Scene.Fill;
import hamcomp.drawing.Scene.Pen;
import hamcomp.drawing.Scene.Point;
import hamcomp.drawing.Scene.Shape;
import hamcomp.drawing.Scene.Text;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.Permutations;
import hamcomp.graph.SymmetricCycle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A Hamiltonian cycle on a circle, so that its rotation is a rotation of the picture. The caption
 * says what was proved. Without a cycle the vertices stand in their own order and no circle is
 * drawn.
 */
public final class Drawing {
  private static final double RADIUS = 140;
  private static final int MOST_LABELS = 128;
  private static final int MOST_DOTS = 256;
  private static final int LONGEST_LABEL = 32;
  private static final int LONGEST_CODE = 56;

  private final Graph graph;
  private final int[] places;
  private final int kappa;
  private final int upper;
  private final IntFunction<String> labels;
  private final List<Shape> shapes = new ArrayList<>();

  private Drawing(Graph graph, int @Nullable [] cycle, int upper, IntFunction<String> labels) {
    this.graph = graph;
    this.places = cycle == null ? Permutations.identity(graph.order()) : cycle;
    this.kappa = cycle == null ? 0 : SymmetricCycle.of(graph, cycle).factor();
    this.upper = upper;
    this.labels = labels;
  }

  /** Returns the text of a file that shows the result, with these names for the vertices. */
  public static String of(Result result, IntFunction<String> labels, DrawingFormat format) {
    return format.write(scene(result.graph(), result.cycle().orElse(null), result.upper(), labels));
  }

  static Scene scene(Graph graph, int @Nullable [] cycle, int upper, IntFunction<String> labels) {
    return new Drawing(graph, cycle, upper, labels).compose();
  }

  private Scene compose() {
    int n = graph.order();
    double dot = Math.min(3.2, 0.33 * 2 * Math.PI * RADIUS / Math.max(n, 1));
    if (showsPeriod()) {
      shapes.add(new Arc(new Pen(0xD0D0D0, 9, 1), RADIUS, 1.0 / kappa));
    }
    Chords chords = new Chords(graph, places, kappa, RADIUS);
    shapes.addAll(chords.bundles());
    if (kappa > 0) {
      shapes.add(new Disc(new Point(0, 0), RADIUS, n <= MOST_LABELS ? 1.4 : 0.8, Fill.NONE));
    }
    for (int i = 0; i < n; i++) {
      Point at = Point.polar(RADIUS, (double) i / n);
      if (showsPeriod() && i % (n / kappa) == 0) {
        shapes.add(new Disc(at, Math.max(dot, 1.8), 0.5, Fill.BLACK));
      } else if (n <= MOST_DOTS) {
        shapes.add(new Disc(at, dot, dot / 4, Fill.WHITE));
      }
    }
    double reach = RADIUS + 12 + (n <= MOST_LABELS ? addLabels() : 0);
    double y = reach + 6;
    shapes.add(new Text(verdict(), new Point(0, y), 10, Anchor.MIDDLE, 0));
    for (String note : notes(chords)) {
      y += 12;
      shapes.add(new Text(note, new Point(0, y), 8, Anchor.MIDDLE, 0));
    }
    return new Scene(reach, y + 12, shapes);
  }

  private boolean showsPeriod() {
    return kappa > 1 && kappa <= MOST_LABELS;
  }

  /** Short labels stand upright and long ones along the radius. Returns the room they take. */
  private double addLabels() {
    int n = graph.order();
    List<String> texts = Arrays.stream(places).mapToObj(v -> shorten(labels.apply(v))).toList();
    int longest = texts.stream().mapToInt(String::length).max().orElse(0);
    int size = n <= 48 ? 9 : n <= 96 ? 7 : 6;
    boolean upright = longest <= 2 && n <= 64;
    for (int i = 0; i < n; i++) {
      double turns = (double) i / n;
      Point at = Point.polar(RADIUS + (upright ? 13 : 7), turns);
      Anchor anchor = upright ? Anchor.MIDDLE : turns < 0.5 ? Anchor.START : Anchor.END;
      double degrees = upright ? 0 : 360 * turns - (turns < 0.5 ? 90 : 270);
      shapes.add(new Text(texts.get(i), at, size, anchor, degrees));
    }
    return upright ? 12 : 0.7 * size * longest;
  }

  private static String shorten(String label) {
    if (label.codePointCount(0, label.length()) <= LONGEST_LABEL) {
      return label;
    }
    return label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
  }

  private String verdict() {
    String order = "n = " + graph.order() + ", ";
    if (upper > kappa) {
      return order + kappa + " ≤ κ ≤ " + upper;
    }
    return order + "κ = " + kappa + (kappa == 0 ? ": not Hamiltonian" : "");
  }

  private List<String> notes(Chords chords) {
    List<String> notes = new ArrayList<>();
    if (upper > kappa) {
      notes.add(
          kappa == 0
              ? "no Hamiltonian cycle was found, but there may be one"
              : "this cycle is not proved optimal");
    }
    if (kappa < 2) {
      notes.add(kappa == 0 ? "vertices in the order of the input" : "this cycle has no rotation");
    } else {
      int period = graph.order() / kappa;
      String steps = period + (period == 1 ? " step" : " steps");
      notes.add("rotation by " + steps + (showsPeriod() ? " (the shaded arc)" : ""));
    }
    notes.addAll(chords.legend());
    if (kappa > 0 && graph.isCubic()) {
      String code = LcfCode.along(graph, places).toString();
      if (code.length() <= LONGEST_CODE) {
        notes.add("LCF code " + code);
      }
    }
    return notes;
  }
}
