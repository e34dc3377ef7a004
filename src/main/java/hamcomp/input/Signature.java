package hamcomp.input;

import static hamcomp.input.text.InputFormat.GAP;
import static hamcomp.input.text.InputFormat.GRAPH6;
import static hamcomp.input.text.InputFormat.JSON;
import static hamcomp.input.text.InputFormat.LCF;
import static hamcomp.input.text.InputFormat.MATHEMATICA;
import static hamcomp.input.text.InputFormat.SAGE;
import static hamcomp.input.text.InputFormat.SPARSE6;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.markup.DimacsParser;
import hamcomp.input.markup.DotParser;
import hamcomp.input.markup.GmlParser;
import hamcomp.input.markup.GraphmlParser;
import hamcomp.input.markup.TsplibParser;
import hamcomp.input.nauty.LineCodes;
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
import hamcomp.input.text.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that a single line gives away, in the order in which they are tried. */
@SuppressWarnings("ImmutableEnumChecker") // No field can change.
enum Signature {
  ONE_A_LINE(LineCodes::begins, OneALineParser::new, GRAPH6, SPARSE6, LCF),
  SHOWG(starts(ShowgParser.TITLE), (lines, flag) -> new ShowgParser(lines), InputFormat.SHOWG),
  PLANTRI(
      starts(PlantriParser.START), (lines, flag) -> new PlantriParser(lines), InputFormat.PLANTRI),
  DIMACS(starts(DimacsParser.START), (lines, flag) -> new DimacsParser(lines), InputFormat.DIMACS),
  TSPLIB(TsplibParser::begins, (lines, flag) -> new TsplibParser(lines), InputFormat.TSPLIB),
  MAGMA(
      starts(".*?" + MagmaParser.START),
      (lines, flag) -> new MagmaParser(lines),
      InputFormat.MAGMA),
  MAGMA_TABLE(
      MagmaTableParser::begins, (lines, flag) -> new MagmaTableParser(lines), InputFormat.MAGMA),
  GML(opens(GmlParser.START), (lines, flag) -> new GmlParser(lines), InputFormat.GML),
  DOT(Signature::isDot, (lines, flag) -> new DotParser(lines), InputFormat.DOT),
  XML(starts(GraphmlParser.START), (lines, flag) -> new GraphmlParser(lines), InputFormat.GRAPHML),
  TERMS(Signature::isTerm, TermParser::new, GAP, SAGE, JSON, MATHEMATICA),

  // The formats below are not read. Each is refused by name, with a way out.
  MATRIX_MARKET(
      "%%?MatrixMarket\\b",
      "Matrix Market", "call nx.write_graph6(nx.Graph(scipy.io.mmread(FILE)), OUT) in NetworkX"),
  PAJEK(
      "(?i)\\*(vertices\\s++\\d|network\\s|(edges|arcs)(list)?$)",
      Phrases.viaNetworkX("Pajek's format", "read_pajek")),
  LEDA("LEDA\\.GRAPH", Phrases.viaNetworkX("LEDA's format", "read_leda")),
  DREADNAUT(
      "(\\$\\s*+=?\\s*+\\d\\s*+)?(A[nst]\\s++)?;?-?d?\\s*+n\\s*+=?\\s*+\\d++\\s*+"
          + "(\\$\\s*+=?\\s*+\\d++\\s*+)?g(?![a-z])|!Graph \\d++\\.$",
      "input for dreadnaut",
      "convert it with nauty's dretog"),
  DIGRAPH6("(>>digraph6<<)?&[?-~]{2,}+$", "digraph6", "underlyingg makes it undirected"),
  UCINET("(?i)dl(\\s*+$|[\\s,]++n[rm]?\\s*+=)", "UCINET's DL format", "export GraphML"),
  TULIP("\\(tlp\\s", "Tulip's format", "export GML"),
  GDF("(?i)nodedef>", "GUESS's GDF format", "export GraphML"),
  STEINLIB("33D32945 STP", "SteinLib's STP format", "write DIMACS"),
  GRAPHBASE("\\* GraphBase graph", "a file of the Stanford GraphBase", "write its edges"),
  DISPARSE6("\\.[?-~]{4,}+(?<![a-z]{4})$", "disparse6", "have GAP write sparse6"),
  IGRAPH("IGRAPH\\s(\\w++\\s)?[UD][N-][W-]", "igraph's summary of a graph", "write GML"),
  MULTIG("\\d++ \\d++  (\\d++ \\d++ \\d++ ){2,}+\\d", "multig's text", "use its input");

  /** How many lines that are no comments may stand above a signature. */
  static final int MAX_LINES_BEFORE = 8;

  /** A test of the line that is so many lines ahead. */
  private interface Sign {
    boolean isAt(Lines lines, int distance);
  }

  private final Sign sign;
  private final @Nullable BiFunction<Lines, InputFormat, EntryParser<LabelledGraph>> grammar;
  private final List<InputFormat> flags;
  private final String refusal;

  Signature(
      Sign sign,
      BiFunction<Lines, InputFormat, EntryParser<LabelledGraph>> grammar,
      InputFormat... flags) {
    this.sign = sign;
    this.grammar = grammar;
    this.flags = List.of(flags);
    refusal = "";
  }

  Signature(String start, String name, String remedy) {
    this(start, "this is " + name + ", which is not read; " + remedy);
  }

  Signature(String start, String refusal) {
    sign = starts(start);
    grammar = null;
    flags = List.of();
    this.refusal = refusal;
  }

  static Signature of(InputFormat flag) {
    return List.of(values()).stream()
        .filter(row -> row.flags.contains(flag))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns the signature on the line that is so many lines ahead, or null.
   *
   * @throws InputException if it is that of a format that is not read, and those are to be refused
   */
  static @Nullable Signature at(Lines lines, int distance, boolean refuse) {
    Line line = lines.at(distance);
    for (Signature row : values()) {
      // Only "# 10 1:" of a census and "%%MatrixMarket" look like comments.
      boolean visible =
          !line.isComment()
              ? !DimacsParser.isRemark(line)
              : row == ONE_A_LINE || row == MATRIX_MARKET;
      if (visible && (refuse || row.grammar != null) && row.sign.isAt(lines, distance)) {
        if (row.grammar == null) {
          throw InputException.fatal(line.number(), row.refusal);
        }
        return row;
      }
    }
    return null;
  }

  EntryParser<LabelledGraph> parser(Lines lines, InputFormat requested) {
    return Objects.requireNonNull(grammar).apply(lines, requested);
  }

  /**
   * Returns whether this grammar is the one to use under a flag. A flag for plain text, which would
   * misread these formats, says at most what their lists mean.
   */
  boolean serves(InputFormat flag) {
    return switch (flag) {
      case EDGES, CSV, ADJACENCY, ROWS, MATRIX, COUNTED -> this != ONE_A_LINE && this != DIMACS;
      default -> flags.contains(flag) || (this == TERMS && flag == LCF);
    };
  }

  /** Returns whether code may stand above the signature, and not only titles. */
  boolean mayFollowCode() {
    return this == ONE_A_LINE || this == MAGMA;
  }

  boolean skipsItsOwnTitles() {
    return mayFollowCode() || this == DIMACS;
  }

  private static Sign starts(String pattern) {
    return starts(Pattern.compile(pattern));
  }

  private static Sign starts(Pattern pattern) {
    return (lines, distance) -> pattern.matcher(lines.at(distance).head()).lookingAt();
  }

  private static Sign opens(Pattern pattern) {
    return (lines, distance) -> pattern.matcher(withBracket(lines, distance)).lookingAt();
  }

  private static boolean isTerm(Lines lines, int distance) {
    return TermParser.begins(withBracket(lines, distance), lines, distance);
  }

  private static boolean isDot(Lines lines, int distance) {
    return opens(DotParser.START).isAt(lines, distance)
        || (lines.at(distance).startsWith("/*")
            && lines.sample(MAX_LINES_BEFORE * MAX_LINES_BEFORE).stream()
                .anyMatch(line -> DotParser.START.matcher(line.head()).find()));
  }

  /** The bracket that opens a graph may stand on the line below its keyword or its name. */
  private static String withBracket(Lines lines, int distance) {
    String head = lines.at(distance).head();
    boolean opens =
        head.endsWith("=") || head.endsWith("(") || head.matches("(?i)(strict )?(di)?graph\\b.*");
    Line next = opens ? lines.peek(distance + 1) : null;
    // "Graph 1" above a set or a dictionary is a title.
    return next == null
            || (head.startsWith("Graph ") && !head.endsWith("=") && next.bytes().length > 1)
        ? head
        : head + " " + next.head();
  }
}
