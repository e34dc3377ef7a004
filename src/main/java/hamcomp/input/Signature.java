package hamcomp.input;

import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.markup.DimacsParser;
import hamcomp.input.markup.DotParser;
import hamcomp.input.markup.GmlParser;
import hamcomp.input.markup.GraphmlParser;
import hamcomp.input.markup.TsplibParser;
import hamcomp.input.nauty.OneALineParser;
import hamcomp.input.nauty.PlantriParser;
import hamcomp.input.nauty.ShowgParser;
import hamcomp.input.tables.MagmaTableParser;
import hamcomp.input.terms.MagmaParser;
import hamcomp.input.terms.TermParser;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The formats that a single line gives away, in the order in which they are tried. */
enum Signature {
  ONE_A_LINE(InputFormat.GRAPH6, InputFormat.SPARSE6, InputFormat.LCF),
  SHOWG(InputFormat.SHOWG),
  PLANTRI(InputFormat.PLANTRI),
  DIMACS(InputFormat.DIMACS),
  TSPLIB(InputFormat.TSPLIB),
  MAGMA(InputFormat.MAGMA),
  MAGMA_TABLE(InputFormat.MAGMA),
  GML(InputFormat.GML),
  DOT(InputFormat.DOT),
  XML(InputFormat.GRAPHML),
  TERMS(InputFormat.GAP, InputFormat.SAGE, InputFormat.JSON, InputFormat.MATHEMATICA);

  /** How many lines that are no comments may stand above a signature. */
  static final int MAX_LINES_BEFORE = 8;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<InputFormat> flags;

  Signature(InputFormat... flags) {
    this.flags = List.of(flags);
  }

  static Signature of(InputFormat flag) {
    return Arrays.stream(values())
        .filter(format -> format.flags.contains(flag))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the signature on the line that is so many lines ahead, or null. */
  static @Nullable Signature at(Lines lines, int distance) {
    Line line = Objects.requireNonNull(lines.peek(distance));
    if (OneALineParser.begins(lines, distance)) {
      return ONE_A_LINE;
    }
    if (line.isComment() || DimacsParser.isRemark(line)) {
      return null;
    }
    for (Signature format : values()) {
      if (format.isOn(line.head(), lines, distance)) {
        return format;
      }
    }
    return null;
  }

  private boolean isOn(String head, Lines lines, int distance) {
    return switch (this) {
      case ONE_A_LINE -> false;
      case SHOWG -> ShowgParser.TITLE.matcher(head).lookingAt();
      case PLANTRI -> PlantriParser.START.matcher(head).lookingAt();
      case DIMACS -> DimacsParser.START.matcher(head).lookingAt();
      case TSPLIB -> TsplibParser.begins(lines, distance);
      case MAGMA -> MagmaParser.START.matcher(head).find();
      case MAGMA_TABLE -> MagmaTableParser.begins(lines, distance);
      case GML -> GmlParser.START.matcher(withBracket(head, lines, distance)).lookingAt();
      case DOT ->
          DotParser.START.matcher(withBracket(head, lines, distance)).lookingAt()
              || startsDotComment(head, lines);
      case XML -> head.matches("(?s)<(\\?xml|!--|!DOCTYPE|graphml|gexf|gxl|html|svg).*");
      case TERMS -> TermParser.begins(withBracket(head, lines, distance), lines, distance);
    };
  }

  /** The bracket that opens a graph may stand on the line below its keyword or its name. */
  private static String withBracket(String head, Lines lines, int distance) {
    boolean opens =
        head.endsWith("=") || head.endsWith("(") || head.matches("(?i)(strict )?(di)?graph\\b.*");
    Line next = opens ? lines.peek(distance + 1) : null;
    // "Graph 1" above a set or a dictionary is a title.
    return next == null
            || (head.startsWith("Graph ") && !head.endsWith("=") && next.bytes().length > 1)
        ? head
        : head + " " + next.head();
  }

  private static boolean startsDotComment(String head, Lines lines) {
    return head.startsWith("/*")
        && lines.sample(MAX_LINES_BEFORE * MAX_LINES_BEFORE).stream()
            .anyMatch(line -> DotParser.START.matcher(line.head()).find());
  }

  /**
   * Returns whether this grammar is the one to use under a flag. A flag for plain text, which would
   * misread these formats, says at most what their lists mean.
   */
  boolean serves(InputFormat flag) {
    boolean plain =
        EnumSet.of(
                InputFormat.EDGES,
                InputFormat.CSV,
                InputFormat.ADJACENCY,
                InputFormat.ROWS,
                InputFormat.MATRIX,
                InputFormat.COUNTED)
            .contains(flag);
    return flags.contains(flag)
        || (this == TERMS && flag == InputFormat.LCF)
        || (plain && this != ONE_A_LINE && this != DIMACS);
  }

  boolean skipsItsOwnTitles() {
    return this == ONE_A_LINE || this == DIMACS || this == MAGMA;
  }

  EntryParser<LabelledGraph> parser(Lines lines, InputFormat requested) {
    return switch (this) {
      case ONE_A_LINE -> new OneALineParser(lines, requested);
      case SHOWG -> new ShowgParser(lines);
      case PLANTRI -> new PlantriParser(lines);
      case DIMACS -> new DimacsParser(lines);
      case TSPLIB -> new TsplibParser(lines);
      case MAGMA -> new MagmaParser(lines);
      case MAGMA_TABLE -> new MagmaTableParser(lines);
      case GML -> new GmlParser(lines);
      case DOT -> new DotParser(lines);
      case XML -> new GraphmlParser(lines);
      case TERMS -> new TermParser(lines, requested);
    };
  }
}
