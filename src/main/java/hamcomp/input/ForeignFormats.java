package hamcomp.input;

import hamcomp.format.InputException;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.Numerals;
import hamcomp.input.text.Phrases;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats that have a signature and are not read. Each is refused by name, with a way out. */
final class ForeignFormats {
  private record Format(Pattern signature, String refusal) {}

  /** LGL's signature is spread over its first lines; so many show a few of its vertices. */
  private static final int LGL_SAMPLE = 200;

  private static final Pattern LGL_VERTEX = Pattern.compile("# (\\S++)");

  private static final List<Format> FORMATS =
      List.of(
          format(
              "%%?MatrixMarket\\b",
              "Matrix Market",
              "call nx.write_graph6(nx.Graph(scipy.io.mmread(FILE)), OUT) in NetworkX"),
          viaNetworkX("(?i)\\*(vertices\\s++\\d|network\\s|(edges|arcs)(list)?$)", "Pajek"),
          viaNetworkX("LEDA\\.GRAPH", "LEDA"),
          format(
              "(\\$\\s*+=?\\s*+\\d\\s*+)?(A[nst]\\s++)?;?-?d?\\s*+n\\s*+=?\\s*+\\d++\\s*+(\\$\\s*+=?\\s*+\\d++\\s*+)?g(?![a-z])|!Graph"
                  + " \\d++\\.$",
              "input for dreadnaut",
              "convert it with nauty's dretog"),
          format("(>>digraph6<<)?&[?-~]{2,}+$", "digraph6", "underlyingg makes it undirected"),
          format("(?i)dl(\\s*+$|[\\s,]++n[rm]?\\s*+=)", "UCINET's DL format", "export GraphML"),
          format("\\(tlp\\s", "Tulip's format", "export GML"),
          format("(?i)nodedef>", "GUESS's GDF format", "export GraphML"),
          format("33D32945 STP", "SteinLib's STP format", "write DIMACS"),
          format("\\* GraphBase graph", "a file of the Stanford GraphBase", "write its edges"),
          format("\\.[?-~]{4,}+(?<![a-z]{4})$", "disparse6", "have GAP write sparse6"),
          format("IGRAPH\\s(\\w++\\s)?[UD][N-][W-]", "igraph's summary of a graph", "write GML"),
          format("\\d++ \\d++  (\\d++ \\d++ \\d++ ){2,}+\\d", "multig's text", "use its input"));

  private ForeignFormats() {}

  private static Format format(String signature, String name, String remedy) {
    return new Format(
        Pattern.compile(signature), "this is " + name + ", which is not read; " + remedy);
  }

  private static Format viaNetworkX(String signature, String name) {
    String reader = "read_" + name.toLowerCase(Locale.ROOT);
    return new Format(Pattern.compile(signature), Phrases.viaNetworkX(name + "'s format", reader));
  }

  /** Refuses the file if this line, a comment or not, is a signature. */
  static void refuse(Line line) {
    String head = line.head();
    for (Format format : FORMATS) {
      if (format.signature().matcher(head).lookingAt()) {
        throw InputException.fatal(line.number(), format.refusal());
      }
    }
  }

  /** Refuses the formats that take several of the next lines to recognise. */
  static void refuseLayouts(Lines lines, boolean fromNetworkX, String lastComment) {
    Line first = lines.peekContent();
    Matcher vertex = LGL_VERTEX.matcher(lastComment);
    if (first != null && vertex.matches() && isLgl(lines, vertex.group(1))) {
      throw InputException.fatal(
          first.number(),
          "this is the LGL format, which is not read; have igraph write GML or an edge list");
    }
    List<Line> top = lines.sample(3);
    if (top.size() < 3) {
      return;
    }
    long line = top.get(0).number();
    if (top.get(0).head().matches("N=\\d++") && top.get(1).head().matches("(0:.*-1|1:.* 0)")) {
      throw InputException.fatal(
          line,
          "this is the format of the Edge Addition Planarity Suite, which is not read; delete the 0"
              + " or -1 that ends each row");
    }
    if (fromNetworkX
        && top.stream().anyMatch(row -> row.head().matches("(\\(.*\\)|\\S++)[\\s,]\\{('.*|\\})"))) {
      throw InputException.fatal(
          line, Phrases.viaNetworkX("NetworkX's multiline adjlist", "read_multiline_adjlist"));
    }
  }

  /** LGL heads the neighbours of a vertex with what looks like a comment, and no row repeats it. */
  private static boolean isLgl(Lines lines, String first) {
    Set<String> heads = new HashSet<>(Set.of(first));
    Set<String> neighbours = new HashSet<>();
    String vertex = first;
    for (int i = 0; i < LGL_SAMPLE; i++) {
      Line line = lines.peek(i);
      if (line == null) {
        break;
      }
      Matcher head = LGL_VERTEX.matcher(line.head());
      String[] words = Phrases.words(line.head());
      if (head.matches()) {
        vertex = head.group(1);
        heads.add(vertex);
      } else if (words.length > 2 || words[0].equals(vertex)) {
        return false;
      } else {
        neighbours.add(words[0]);
      }
    }
    boolean alike =
        heads.stream().allMatch(Numerals::isDigits)
            && neighbours.stream().allMatch(Numerals::isDigits);
    return heads.size() > 1 && (alike || !Collections.disjoint(heads, neighbours));
  }
}
