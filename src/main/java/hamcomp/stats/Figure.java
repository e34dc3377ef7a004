package hamcomp.stats;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Charts side by side in a grid that is about square, as SVG or PNG. */
final class Figure {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 330;

  /** Two panels across a page of 16 cm then have over 350 dots to the inch. */
  private static final int PIXELS_PER_UNIT = 3;

  private final List<JFreeChart> panels;
  private final int columns;
  private final Dimension size;

  Figure(List<JFreeChart> panels) {
    this.panels = panels;
    columns = (int) Math.ceil(Math.sqrt(panels.size()));
    size = new Dimension(WIDTH * columns, HEIGHT * ((panels.size() + columns - 1) / columns));
  }

  byte[] png() throws IOException {
    int scale = Math.max(1, Math.min(PIXELS_PER_UNIT, 12 / columns));
    BufferedImage image =
        new BufferedImage(scale * size.width, scale * size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    paint(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  byte[] svg() throws IOException {
    try {
      var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(size);
      paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      // Batik's own writer adds a document type that sends XML readers to the network.
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      TransformerFactory.newInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException("cannot write SVG: " + e.getMessage(), e);
    }
  }

  private void paint(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    for (int i = 0; i < panels.size(); i++) {
      int left = i % columns * WIDTH;
      int top = i / columns * HEIGHT;
      panels.get(i).draw(graphics, new Rectangle2D.Double(left, top, WIDTH, HEIGHT));
    }
  }
}
