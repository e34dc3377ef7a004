package hamcomp.input;

import hamcomp.format.InputException;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.Shape;
import hamcomp.input.markup.DimacsParser;
import hamcomp.input.nauty.LineCodes;
import hamcomp.input.nauty.OneALineParser;
import hamcomp.input.nauty.PlanarCodeParser;
import hamcomp.input.tables.AdjacencyListParser;
import hamcomp.input.tables.CountedEdges;
import hamcomp.input.tables.MatrixParser;
import hamcomp.input.tables.PlainTextParser;
import hamcomp.input.terms.TermParser;
import hamcomp.input.text.EntryParser;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Line;
import hamcomp.input.text.Lines;
import hamcomp.input.text.PendingEntry;
import hamcomp.input.text.Phrases;
import hamcomp.input.text.Titles;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the parser of a file. A signature in the first lines sends it to one grammar, or has it
 * refused by name. The rest is plain text: lists with colons, matrices and counted edges have
 * shapes of their own and can stream, and all else is left to {@link PlainTextParser}.
 */
final class FormatDetector {
  private final Lines lines;
  private final InputFormat requested;
  private boolean fromNetworkX;
  private String lastComment = "";

  private FormatDetector(Lines lines, InputFormat requested) {
    this.lines = lines;
    this.requested = requested;
  }

  /** Returns the parser for the lines. */
  static EntryParser<LabelledGraph> parser(Lines lines, InputFormat requested) {
    if (lines.acceptBytes(PlanarCodeParser.HEADER)) {
      return new PlanarCodeParser(lines);
    }
    // Most input is settled by its first line, and then starts without loading the signatures.
    Line first = lines.peek(0);
    boolean oneALine =
        requested == InputFormat.AUTO
            || requested == InputFormat.GRAPH6
            || requested == InputFormat.SPARSE6;
    if (requested == InputFormat.NAME
        || (oneALine && first != null && LineCodes.begins(lines, 0))
        || (requested == InputFormat.LCF
            && !lines.isListed()
            && (first == null || !TermParser.begins(first.head(), lines, 0)))) {
      return new OneALineParser(lines, requested);
    }
    return new FormatDetector(lines, requested).choose();
  }

  private EntryParser<LabelledGraph> choose() {
    Signature signature = findSignature();
    if (requested == InputFormat.AUTO) {
      return signature == null ? guess() : signed(signature);
    }
    if (signature != null && signature.serves(requested)) {
      return signed(signature);
    }
    return switch (requested) {
      case ADJACENCY ->
          AdjacencyListParser.begins(lines) ? new AdjacencyListParser(lines, false) : plain();
      case EDGES, CSV, NUMBERED, ROWS, BLOCKS -> plain();
      default -> lines.isListed() ? forcedUnlessUnrelated(signature) : forced();
    };
  }

  private EntryParser<LabelledGraph> forced() {
    return switch (requested) {
      case MATRIX -> new MatrixParser(lines);
      case COUNTED -> new CountedEdges(lines);
      default -> Signature.of(requested).parser(lines, requested);
    };
  }

  /** A flag is about the graphs of a directory, not about the notes and tables beside them. */
  private EntryParser<LabelledGraph> forcedUnlessUnrelated(@Nullable Signature signature) {
    Line first = lines.peekContent();
    boolean shaped =
        requested == InputFormat.COUNTED
            ? first != null && CountedEdges.isHeader(first)
            : (requested == InputFormat.MATRIX && MatrixParser.begins(lines))
                || LineCodes.isDamaged(lines);
    if (first == null || (shaped && signature == null)) {
      return forced();
    }
    (signature == null ? guess() : signature.parser(lines, InputFormat.AUTO)).next();
    throw InputException.fatal(
        first.number(), "this is not in the format " + requested.name().toLowerCase(Locale.ROOT));
  }

  /** Looks past comments and a few titles, and takes those off if it finds a signature. */
  private @Nullable Signature findSignature() {
    int titles = 0;
    boolean code = false;
    for (int i = 0; i < Lines.MAX_LOOKAHEAD && titles < Signature.MAX_LINES_BEFORE; i++) {
      Line line = lines.peek(i);
      if (line == null) {
        break;
      }
      boolean refuse = requested == InputFormat.AUTO || titles == 0;
      Signature signature = isLabel(i) ? null : Signature.at(lines, i, refuse);
      if (signature != null && (!code || signature.mayFollowCode())) {
        skipTitles(signature.skipsItsOwnTitles() ? 0 : i);
        return signature;
      }
      fromNetworkX |= line.startsWith("# GMT ");
      if (line.isComment() && i == 0) {
        lastComment = line.head();
        lines.next();
        i--;
      } else if (!line.isComment() && !DimacsParser.isRemark(line)) {
        titles++;
        code |= !Titles.mayBeOne(line);
      }
    }
    return null;
  }

  /**
   * A line such as {@code CC} is graph6, but not if a row above it lists it as a neighbour. The
   * title "Heawood graph" does not list the keyword of GML or DOT.
   */
  private boolean isLabel(int distance) {
    Line line = lines.at(distance);
    return distance <= Signature.MAX_LINES_BEFORE
        && !line.isComment()
        && !line.head().equals("graph")
        && IntStream.range(0, distance)
            .mapToObj(lines::peek)
            .anyMatch(above -> !above.isComment() && Phrases.lists(above.head(), line.head()));
  }

  private void skipTitles(int count) {
    for (int i = 0; i < count; i++) {
      Line line = Objects.requireNonNull(lines.next());
      if (!line.isComment()) {
        lines.noticeTitle(line);
      }
    }
  }

  private EntryParser<LabelledGraph> signed(Signature signature) {
    EntryParser<LabelledGraph> parser = signature.parser(lines, requested);
    return signature == Signature.TERMS && requested == InputFormat.AUTO
        ? explained(parser)
        : parser;
  }

  private EntryParser<LabelledGraph> guess() {
    ForeignLayouts.refuse(lines, fromNetworkX, lastComment);
    if (LineCodes.isDamaged(lines)) {
      return new OneALineParser(lines, InputFormat.AUTO);
    } else if (AdjacencyListParser.begins(lines)) {
      return explained(new AdjacencyListParser(lines, true));
    } else if (MatrixParser.begins(lines)) {
      return explained(new MatrixParser(lines));
    } else if (CountedEdges.isCertain(lines) || CountedEdges.isEndless(lines)) {
      return explained(new CountedEdges(lines));
    }
    return explained(new PlainTextParser(lines, InputFormat.AUTO, fromNetworkX));
  }

  private EntryParser<LabelledGraph> plain() {
    ForeignLayouts.refuse(lines, fromNetworkX, lastComment);
    boolean showg = requested != InputFormat.ROWS && CountedEdges.isCertain(lines);
    return showg ? new CountedEdges(lines) : new PlainTextParser(lines, requested, fromNetworkX);
  }

  /** Says once how the file was read, when a graph has the shape that most misread ones have. */
  private EntryParser<LabelledGraph> explained(EntryParser<LabelledGraph> parser) {
    boolean[] said = {false};
    return () -> {
      PendingEntry<LabelledGraph> entry = parser.next();
      if (!said[0] && entry != null && entry.format() != null) {
        LabelledGraph graph = entry.recipe().get();
        String flaw = Shape.flaw(graph);
        said[0] = flaw != null;
        if (said[0]) {
          String how = "read as " + entry.format() + ", the graph has " + Shape.size(graph.graph());
          lines.notice(entry.line(), how + ", and " + flaw);
        }
      }
      return entry;
    };
  }
}
