package hamcomp.stats;

import hamcomp.drawing.Escapes;
import hamcomp.stats.Rays.Ray;
import hamcomp.stats.Sample.Value;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The panel that one sample contributes to each figure. */
final class Charts {
  private static final Color BLUE = new Color(0x0072B2);
  private static final Color RED = new Color(0xD55E00);
  private static final Color GRID = new Color(0xE6E6E6);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font SMALL = TEXT.deriveFont(11f);
  private static final BasicStroke THIN = new BasicStroke(0.6f);
  private static final BasicStroke DASHED =
      new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 3}, 0);

  private Charts() {}

  /** Kappa against the order, over the rays of a few periods. */
  static JFreeChart scatter(Sample sample) {
    XYSeries exact = new XYSeries("exact", false);
    XYSeries bounded = new XYSeries("bounded", false);
    for (Value value : sample.values()) {
      (value.exact() ? exact : bounded).add(value.order(), value.kappa());
    }
    XYSeriesCollection data = new XYSeriesCollection(exact);
    data.addSeries(bounded);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setDrawOutlines(false);
    double radius = sample.values().size() > 200 ? 1.3 : 2.4;
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesShape(1, ShapeUtils.createUpTriangle((float) radius + 0.9f));
    renderer.setSeriesPaint(0, BLUE);
    renderer.setSeriesPaint(1, RED);
    for (Ray ray : Rays.of(sample)) {
      renderer.addAnnotation(
          new XYLineAnnotation(0, 0, ray.order(), ray.kappa(), DASHED, Color.GRAY),
          Layer.BACKGROUND);
      String name = ray.period() == 1 ? "n" : "n/" + ray.period();
      double gap = 0.015 * data.getDomainUpperBound(false);
      XYTextAnnotation label = new XYTextAnnotation(name, ray.order() + gap, ray.kappa());
      label.setFont(SMALL);
      label.setTextAnchor(TextAnchor.CENTER_LEFT);
      renderer.addAnnotation(label);
    }
    NumberAxis x = axis("order n", 1.15 * data.getDomainUpperBound(false), true);
    NumberAxis y = axis("compression factor κ", 1.06 * data.getRangeUpperBound(false), true);
    // The points with kappa 0 would be cut in half by the frame.
    y.setLowerBound(-0.02 * y.getUpperBound());
    return chart(sample, new XYPlot(data, x, y, renderer), "only bounded below (triangles)");
  }

  /** The mean of a measure over the graphs of order at most N, against N. */
  static JFreeChart runningMean(Sample sample, String name, ToDoubleFunction<Value> measure) {
    XYSeries means = new XYSeries(name, false);
    sample.runningMean(measure).forEach(means::add);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, means.getItemCount() <= 30);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, BLUE);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
    renderer.setSeriesStroke(
        0, new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    NumberAxis x = axis("N", 1.03 * means.getMaxX(), true);
    x.setLowerBound(-0.02 * x.getUpperBound());
    NumberAxis y = axis("mean of " + name + " over orders n ≤ N", 1.06 * means.getMaxY(), false);
    XYPlot plot = new XYPlot(new XYSeriesCollection(means), x, y, renderer);
    return chart(sample, plot, "counted at a lower bound");
  }

  private static NumberAxis axis(String label, double upper, boolean integers) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(0, upper > 0 ? upper : 1);
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    DecimalFormat format = new DecimalFormat("0.########", symbols);
    // The library would set as many ticks as fit, which is too many to read.
    var units = new NumberTickUnitSource(integers, format);
    axis.setTickUnit((NumberTickUnit) units.getCeilingTickUnit(axis.getUpperBound() / 8));
    axis.setNumberFormatOverride(format);
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(SMALL);
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkStroke(THIN);
    return axis;
  }

  private static JFreeChart chart(Sample sample, XYPlot plot, String ofBounds) {
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(THIN);
    plot.setDomainGridlinePaint(GRID);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(THIN);
    plot.setInsets(new RectangleInsets(4, 4, 4, 18));
    JFreeChart chart = new JFreeChart(Escapes.printable(sample.name()), TEXT, plot, false);
    String count = sample.size() + (sample.size() == 1 ? " graph" : " graphs");
    String note = sample.bounded() == 0 ? "" : ", " + sample.bounded() + " " + ofBounds;
    note += sample.leftOut() == 0 ? "" : ", " + sample.leftOut() + " more left out as errors";
    chart.addSubtitle(new TextTitle(count + note, SMALL));
    chart.setPadding(new RectangleInsets(6, 0, 0, 0));
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }
}
