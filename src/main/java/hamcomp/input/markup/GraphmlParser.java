package hamcomp.input.markup;

import hamcomp.format.InputException;
import hamcomp.input.graphs.DeclaredGraph;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.Field;
import hamcomp.input.text.Line;
import hamcomp.input.text.LineReader;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, as a stream. No DTD and no external entity is ever read. */
public final class GraphmlParser implements EntryParser<LabelledGraph> {
  /** How XML begins. What is no GraphML is refused by name, or is no graph. */
  public static final String START = "<(\\?xml|!--|!DOCTYPE|graphml|gexf|gxl|html|svg)";

  private static final List<String> LIMITS =
      List.of(
          "entityExpansionLimit",
          "maxGeneralEntitySizeLimit",
          "totalEntitySizeLimit",
          "entityReplacementLimit",
          "maxElementDepth");

  private final Lines lines;
  private @Nullable XMLStreamReader document;
  private long offset;
  private boolean isGraphml;

  public GraphmlParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable PendingEntry<LabelledGraph> next() {
    try {
      if (document == null) {
        document = open();
      }
      XMLStreamReader xml = document;
      while (nextChild(xml)) {
        if (xml.getLocalName().equals("graph")) {
          return graph(xml);
        }
        if (xml.getLocalName().equals("node") || xml.getLocalName().equals("edge")) {
          throw InputException.fatal(line(xml), "a node or an edge is outside any graph");
        }
        skip(xml);
      }
      // Whatever follows the root must be checked too.
      while (xml.hasNext()) {
        xml.next();
      }
      return null;
    } catch (XMLStreamException e) {
      long line =
          offset + (e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
      String cause =
          "the XML is malformed: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw isGraphml ? InputException.fatal(line, cause) : InputException.noGraph(line, cause);
    }
  }

  private XMLStreamReader open() throws XMLStreamException {
    Line first = lines.peekContent();
    offset = first == null ? 0 : first.number() - 1;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD no entity can grow, and newer JDKs would count each &amp; against a low limit.
    for (String limit : LIMITS) {
      factory.setProperty("jdk.xml." + limit, 0);
    }
    XMLStreamReader xml =
        factory.createXMLStreamReader(new LineReader("", 0, offset + 1, this::nextLine));
    String root = nextChild(xml) ? xml.getLocalName() : "";
    isGraphml = root.equals("graphml");
    String refusal =
        switch (root) {
          case "gexf" -> Phrases.viaNetworkX("GEXF", "read_gexf");
          case "gxl" -> "this is GXL, which is not read; export GraphML";
          case "graph" -> "this is XGMML, which is not read; export GraphML";
          default -> null;
        };
    if (refusal != null) {
      throw InputException.fatal(line(xml), refusal);
    } else if (!isGraphml) {
      throw InputException.noGraph(line(xml), "this is XML, but not GraphML");
    }
    return xml;
  }

  private PendingEntry<LabelledGraph> graph(XMLStreamReader xml) throws XMLStreamException {
    DeclaredGraph graph = new DeclaredGraph(line(xml));
    boolean byDefault = "directed".equals(xml.getAttributeValue(null, "edgedefault"));
    boolean directed = false;
    while (nextChild(xml)) {
      long line = line(xml);
      switch (xml.getLocalName()) {
        case "node" -> graph.vertex(line, label(xml, "id"), null);
        case "edge" -> {
          String own = xml.getAttributeValue(null, "directed");
          directed |= own == null ? byDefault : own.equals("true") || own.equals("1");
          graph.edge(line, label(xml, "source"), label(xml, "target"));
        }
        case "data", "desc", "key" -> {}
        default ->
            graph.fail(
                line, "the element '" + xml.getLocalName() + "' is no part of a simple graph");
      }
      if (skip(xml)) {
        graph.fail(line, "a graph inside a node or an edge is not read; ungroup it");
      }
    }
    return graph.entry("GraphML", directed ? "write edgedefault=\"undirected\"" : null);
  }

  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Moves to the end of this element, and returns whether a child is part of some graph. */
  private static boolean skip(XMLStreamReader xml) throws XMLStreamException {
    boolean nested = false;
    for (long depth = 1; depth > 0; ) {
      boolean opens = nextChild(xml);
      nested |=
          opens
              && depth == 1
              && Set.of("graph", "node", "edge", "locator").contains(xml.getLocalName());
      depth += opens ? 1 : -1;
    }
    return nested;
  }

  private long line(XMLStreamReader xml) {
    return offset + Math.max(1, xml.getLocation().getLineNumber());
  }

  private static @Nullable Field label(XMLStreamReader xml, String attribute) {
    return Field.literal(xml.getAttributeValue(null, attribute));
  }

  /** Passes over comments of the usual kind, unless they may be part of the XML. */
  private @Nullable Line nextLine() {
    Line line = lines.next();
    while (line != null && line.isComment() && !line.text().matches("(?s).*[<>\"'].*")) {
      line = lines.next();
    }
    return line;
  }
}
