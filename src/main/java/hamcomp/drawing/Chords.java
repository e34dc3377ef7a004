package hamcomp.drawing;

import hamcomp.drawing.Scene.Bundle;
import hamcomp.drawing.Scene.Curve;
import hamcomp.drawing.Scene.Pen;
import hamcomp.drawing.Scene.Point;
import hamcomp.graph.Graph;
import hamcomp.graph.Permutations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The edges inside the circle, one bundle for each orbit of the rotation. Where there are too many
 * to tell the colours apart, a few orbits are drawn boldly over the faint rest.
 */
final class Chords {
  /** About as many curves as pdfTeX's default memory holds; more would add only ink. */
  private static final int MOST_CURVES = 12_000;

  /** The number of chords that the eye can follow. */
  private static final int CLEAR = 150;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart, without their yellow. */
  private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  private static final int GREY = 0x666666;

  /** The chords from the places start + j * period, for j below size, to span steps further. */
  private record Orbit(int start, int span, int size) {}

  private final int n;
  private final int period;
  private final int kappa;
  private final double radius;
  private final int chords;
  private int orbitCount;

  /** Millions of orbits would take seconds to sort, so only about one in this many is kept. */
  private final int orbitStride;

  private final List<Orbit> orbits = new ArrayList<>();

  /** With kappa 0 the places are no cycle, and every edge is a chord. */
  Chords(Graph graph, int[] places, int kappa, double radius) {
    this.kappa = kappa;
    this.radius = radius;
    n = graph.order();
    boolean onCycle = kappa > 0;
    period = onCycle ? n / kappa : n;
    chords = graph.size() - (onCycle ? n : 0);
    orbitStride = Math.max(1, chords / Math.max(kappa, 1) / MOST_CURVES);
    SplittableRandom sampling = new SplittableRandom(1);
    int[] position = Permutations.inverse(places);
    for (int start = 0; start < period; start++) {
      for (int i = 0; i < graph.degree(places[start]); i++) {
        int span = Math.floorMod(position[graph.neighbour(places[start], i)] - start, n);
        int endClass = (start + span) % period;
        // A chord is named from the end where it turns clockwise. A diameter does at both, and
        // its orbit is half as long if the rotation swaps them.
        boolean diameter = 2 * span == n;
        if ((span > 1 || !onCycle) && (diameter ? start <= endClass : 2 * span < n)) {
          orbitCount++;
          if (sampling.nextInt(orbitStride) == 0) {
            int size = n / period / (diameter && start == endClass ? 2 : 1);
            orbits.add(new Orbit(start, span, size));
          }
        }
      }
    }
    orbits.sort(Comparator.comparingInt(Orbit::span).reversed());
  }

  /** Returns the number of orbits that are bold throughout. */
  private int boldOrbits() {
    boolean crowd = chords > CLEAR && orbits.size() > PALETTE.length;
    return crowd && kappa >= 2 ? Math.min(PALETTE.length, CLEAR / kappa) : 0;
  }

  /** A long orbit merges into a band, so one chord of each shows what repeats. */
  private boolean boldPeriod() {
    return kappa > CLEAR && orbits.size() <= CLEAR;
  }

  /** Returns s such that one faint chord in s is drawn, of the orbits that are kept. */
  private int stride() {
    return Math.max(1, (chords / orbitStride + MOST_CURVES - 1) / MOST_CURVES);
  }

  /** Says what the picture of the chords shows and what it leaves out. */
  List<String> legend() {
    List<String> lines = new ArrayList<>();
    if (kappa >= 2 && chords > 0) {
      String count = orbitCount + (orbitCount == 1 ? " orbit" : " orbits") + " of chords";
      String bold = boldOrbits() > 0 ? ", " + boldOrbits() + " in bold" : "";
      lines.add(count + (boldPeriod() ? ", one chord per orbit in bold" : bold));
    }
    if (orbitStride * stride() > 1) {
      lines.add("only about 1 in " + orbitStride * stride() + " of the faint edges is drawn");
    }
    return lines;
  }

  /** Returns the faint bundles and then the bold ones. */
  List<Bundle> bundles() {
    int bold = boldOrbits();
    int stride = stride();
    Pen faint = faintPen(bold > 0 || boldPeriod());
    List<Bundle> back = new ArrayList<>();
    List<Bundle> front = new ArrayList<>();
    // A fixed stride could fall in step with the graph and drop one kind of chord altogether.
    SplittableRandom thinning = new SplittableRandom(0);
    for (int i = 0; i < orbits.size(); i++) {
      Orbit orbit = orbits.get(i);
      IntStream members = IntStream.range(0, orbit.size());
      // The bold orbits are spread over the longer two thirds, which show the rotation best.
      if (front.size() < bold && i >= (2L * front.size() + 1) * orbits.size() / (3L * bold)) {
        Pen pen = new Pen(colour(front.size()), Math.min(1.2, 0.5 * CLEAR / kappa), 1);
        front.add(bundle(pen, orbit, members));
        continue;
      }
      int colour = kappa == 0 ? GREY : colour(bold + back.size());
      Pen pen = new Pen(colour, faint.width(), faint.opacity());
      Bundle bundle = bundle(pen, orbit, members.filter(j -> thinning.nextInt(stride) == 0));
      if (!bundle.curves().isEmpty()) {
        back.add(bundle);
      }
      if (boldPeriod()) {
        front.add(bundle(new Pen(colour, 1.2, 1), orbit, IntStream.of(0)));
      }
    }
    back.addAll(front);
    return back;
  }

  /** Thins the pen, and then fades it, until the chords ink only a share of the disc. */
  private Pen faintPen(boolean underBold) {
    double length = orbits.stream().mapToDouble(o -> o.size() * length(o.span())).sum() / stride();
    double ink = (underBold ? 0.25 : 0.6) * Math.PI * radius * radius / Math.max(length, 1);
    double width = Math.max(0.25, Math.min(Math.min(ink, 1.4), 2 * radius / n));
    double strongest = underBold ? Math.min(0.4, 1500.0 / kappa) : 1;
    return new Pen(GREY, width, Math.max(0.02, Math.min(ink / width, strongest)));
  }

  private Bundle bundle(Pen pen, Orbit orbit, IntStream members) {
    return new Bundle(
        pen, members.mapToObj(j -> curve(orbit.start() + j * period, orbit.span())).toList());
  }

  private double length(int span) {
    return 2 * radius * Math.sin(Math.PI * span / n);
  }

  /** Short chords bend inwards, or they would vanish in the circle. */
  private Curve curve(int start, int span) {
    Point from = Point.polar(radius, (double) start / n);
    Point to = Point.polar(radius, (double) (start + span) / n);
    double angle = 2 * Math.PI * span / n;
    double straight = Math.cos(angle / 2);
    double bent = 1 - 0.09 * Math.pow(angle, 0.1);
    if (straight <= bent || (kappa == 0 && n <= CLEAR)) {
      return new Curve(from, from, to);
    }
    Point control = Point.polar(radius * (2 * bent - straight), (start + span / 2.0) / n);
    return new Curve(from, control, to);
  }

  /** Past the palette, hues follow the golden angle, which keeps successive ones far apart. */
  private static int colour(int index) {
    if (index < PALETTE.length) {
      return PALETTE[index];
    }
    double hue = (0.76 + (index - PALETTE.length) * 0.381966) % 1;
    int rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
      double wave = Math.cos(2 * Math.PI * (hue - channel / 3.0));
      rgb = rgb << 8 | (int) ((index % 2 == 0 ? 85 : 125) + 85 * wave);
    }
    return rgb;
  }
}
