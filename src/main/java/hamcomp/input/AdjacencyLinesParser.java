package hamcomp.input;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One graph as lines {@code VERTEX: NEIGHBOUR...}; the colon is optional, as for NetworkX. */
final class AdjacencyLinesParser implements Parser<LabelledGraph> {
  private final Lines lines;
  private boolean done;

  AdjacencyLinesParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Draft<LabelledGraph> next() {
    Line first = done ? null : lines.peekContent();
    if (first == null) {
      return null;
    }
    done = true;
    Line second = lines.peek(1);
    if (second != null && !first.head().contains(":") && second.head().contains(":")) {
      lines.noticeTitle(first);
      lines.next();
    }
    NamedEdges edges = new NamedEdges();
    Set<String> listed = new HashSet<>();
    for (Line line = lines.nextContent(); line != null; line = lines.nextContent()) {
      try {
        String[] words =
            Excerpts.words(
                Excerpts.withoutComment(line.text()).replaceAll("[:,;\\[\\]]", " ").strip());
        if (!listed.add(words[0])) {
          throw line.error(
              "each line must list the neighbours of a new vertex; use one file a graph");
        }
        edges.vertex(words[0]);
        for (int i = 1; i < words.length; i++) {
          edges.add(words[0], words[i]);
        }
      } catch (IllegalArgumentException e) {
        return Draft.failed(line.number(), -1, e);
      }
    }
    return Draft.of(first.number(), edges.build());
  }
}
