package hamcomp.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lists, dictionaries and records that GAP, Sage and Python print, any number to a file. */
final class ListParser implements Parser<LabelledGraph> {
  private static final Pattern START =
      Pattern.compile(
          "(\\w++\\s*+:?=\\s*+)?((Graph|Digraph|EdgeView)\\(\\s*+)?"
              + "(rec\\(|[\\[{]\\s*+$|\\[\\s*+[\\[(]\\s*+([\\d'\"(-]|\\]\\s*+(,|\\]$)|\\[\\s*+\\d|$)"
              + "|\\{\\s*+\\{\\s*+\\d.*\\}\\s*+,|\\{[^}]*:)");

  private final Lines lines;
  private final TermReader reader;
  private boolean started;

  ListParser(Lines lines) {
    this.lines = lines;
    this.reader = new TermReader(lines);
  }

  static boolean begins(String head) {
    return START.matcher(head).lookingAt();
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    for (Line title; !started && (title = lines.peekContent()) != null; lines.next()) {
      if (begins(title.head()) || !Excerpts.isProse(title.head())) {
        break;
      }
      lines.noticeTitle(title);
    }
    started = true;
    while (reader.peek() == ';' || reader.peek() == ',') {
      reader.token();
    }
    if (reader.peek() == TermReader.END) {
      return null;
    }
    long line = reader.line();
    Term term;
    try {
      term = reader.term();
      if (term instanceof Term.Word && (reader.accept(":=") || reader.accept("="))) {
        term = reader.term();
      }
    } catch (IllegalArgumentException e) {
      skipToNextGraph();
      return Draft.failed(line, -1, e);
    }
    try {
      return Draft.of(line, graph(term));
    } catch (IllegalArgumentException e) {
      return Draft.failed(
          line,
          term instanceof Term.Group group && !Lists.arePairs(group) ? group.items().size() : -1,
          e);
    }
  }

  private void skipToNextGraph() {
    reader.skipLine();
    for (Line line; (line = lines.peek(0)) != null && (line.indented() || !begins(line.head())); ) {
      lines.next();
    }
  }

  private static LabelledGraph graph(Term term) {
    if (term instanceof Term.Chain call && call.parts().get(0) instanceof Term.Word name) {
      List<Term> arguments = call.parts().get(1).items();
      if (name.text().equals("rec")) {
        return GrapeRecord.graph(call.parts().get(1));
      }
      if (arguments.size() == 1 && name.text().matches("Graph|Digraph|EdgeView")) {
        return graph(arguments.get(0));
      }
    }
    if (!(term instanceof Term.Group group) || group.items().isEmpty()) {
      throw term.error("expected lists of neighbours, a dictionary of them, or a list of edges");
    }
    if (group.items().get(0) instanceof Term.Entry) {
      return dictionary(group);
    }
    if (group.items().get(0) instanceof Term.Group row && row.bracket() != '[') {
      return Lists.edges(group);
    }
    return Lists.rows(group);
  }

  private static LabelledGraph dictionary(Term dictionary) {
    NamedEdges edges = new NamedEdges();
    for (Term item : dictionary.items()) {
      if (!(item instanceof Term.Entry entry)) {
        throw item.error("expected 'vertex: [neighbours]'");
      }
      edges.vertex(entry.key().label());
    }
    for (Term item : dictionary.items()) {
      Term.Entry entry = (Term.Entry) item;
      for (Term neighbour : entry.value().items()) {
        Lists.add(
            edges, entry.key(), neighbour instanceof Term.Entry data ? data.key() : neighbour);
      }
    }
    return edges.build();
  }
}
