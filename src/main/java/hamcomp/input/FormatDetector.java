package hamcomp.input;

import hamcomp.format.Graph6Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a file's parser. The first line that only one format allows decides, so a title does no
 * harm. An edge list allows almost any line, and is what remains.
 */
final class FormatDetector {
  private static final int MAX_UNDECIDED_LINES = 8;
  private static final int MAX_LOOKAHEAD = 10_000;

  private FormatDetector() {}

  static Parser<LabelledGraph> parser(Lines lines, InputFormat requested) {
    InputFormat format = requested == InputFormat.AUTO ? detect(lines) : requested;
    return switch (format) {
      case AUTO, GRAPH6, SPARSE6, LCF, NAME -> new OneALineParser(lines, format);
      case EDGES, CSV -> new EdgeListParser(lines, requested == InputFormat.AUTO);
      case ADJACENCY -> new AdjacencyLinesParser(lines);
      case DIMACS -> new DimacsParser(lines);
      case TSPLIB -> new TsplibParser(lines);
      case GAP, SAGE -> new ListParser(lines);
      case MAGMA -> new MagmaParser(lines);
    };
  }

  /** Returns AUTO for one graph a line, where each line shows its own format. */
  private static InputFormat detect(Lines lines) {
    List<String> undecided = new ArrayList<>();
    for (int i = 0; i < MAX_LOOKAHEAD && undecided.size() < MAX_UNDECIDED_LINES; i++) {
      Line line = lines.peek(i);
      if (line == null) {
        break;
      }
      if (holdsOneGraph(OneALineParser.unquoted(line))) {
        return InputFormat.AUTO;
      }
      if (!line.isComment()) {
        String head = line.head();
        // Any number of DIMACS comments may come first, and they may say anything.
        boolean remark = head.equals("c") || head.startsWith("c ") || head.startsWith("c\t");
        InputFormat format = remark && !head.matches("c\\s*:?=.*") ? null : Signs.formatOf(head);
        if (format != null) {
          return format;
        }
        if (undecided.isEmpty() || !remark) {
          undecided.add(Excerpts.withoutComment(head));
        }
      } else if (i == 0) {
        lines.next();
        i--;
      }
    }
    if (2 * count(undecided, Signs.NAMED_ADJACENCY) > undecided.size()) {
      return InputFormat.ADJACENCY;
    }
    return 2 * count(undecided, Signs.ONE_WORD) >= undecided.size()
        ? InputFormat.AUTO
        : InputFormat.EDGES;
  }

  private static long count(List<String> lines, Pattern pattern) {
    return lines.stream().filter(line -> pattern.matcher(line).matches()).count();
  }

  /** Returns whether the line is plainly graph6, sparse6, an LCF code or a census line. */
  static boolean holdsOneGraph(Line line) {
    if (line.startsWith(":") || line.startsWith(">>")) {
      return true;
    }
    try {
      if (new Graph6Line(line.bytes()).isComplete()) {
        return true;
      }
    } catch (IllegalArgumentException notGraph6) {
      return Lcf.begins(line.head()) || CensusLine.of(line) != null;
    }
    return false;
  }

  /** Compiled on first use, since a run on graph6 needs none. */
  private static final class Signs {
    static final Pattern ONE_WORD = Pattern.compile("[^\\s,;]*+");
    static final Pattern NAMED_ADJACENCY = Pattern.compile("[^\\s:,]++\\s*+:(\\s.*)?");
    static final Pattern DIMACS = Pattern.compile("p\\s++[a-z]++\\s++\\d++\\s++\\d|p\\s++edge\\s");
    static final Pattern TSPLIB =
        Pattern.compile("(NAME|TYPE|COMMENT|DIMENSION|EDGE_DATA_FORMAT)\\s*+:|EDGE_DATA_SECTION");
    static final Pattern MAGMA = Pattern.compile("(Graph|Digraph)\\s*+<");
    static final Pattern ADJACENCY = Pattern.compile("\\d++\\s*+:[\\s\\d,;]*+");
    static final Pattern EDGE = Pattern.compile("\\d++[\\s,;|-]++\\d++");

    static @Nullable InputFormat formatOf(String head) {
      if (DIMACS.matcher(head).lookingAt()) {
        return InputFormat.DIMACS;
      } else if (TSPLIB.matcher(head).lookingAt()) {
        return InputFormat.TSPLIB;
      } else if (MAGMA.matcher(head).find()) {
        return InputFormat.MAGMA;
      } else if (ListParser.begins(head)) {
        return InputFormat.GAP;
      } else if (ADJACENCY.matcher(head).matches()) {
        return InputFormat.ADJACENCY;
      }
      return EDGE.matcher(head).matches() ? InputFormat.EDGES : null;
    }
  }
}
