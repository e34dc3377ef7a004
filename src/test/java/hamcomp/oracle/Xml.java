package hamcomp.oracle;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads a picture back with the JDK's parser, which refuses what is not well formed. */
public final class Xml {
  private Xml() {}

  public static List<Node> elements(String xml, String tag) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      InputSource source = new InputSource(new StringReader(xml));
      NodeList nodes = factory.newDocumentBuilder().parse(source).getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError(e);
    }
  }

  public static List<String> texts(String xml) {
    return elements(xml, "text").stream().map(Node::getTextContent).toList();
  }
}
