package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.input.graphs.DeclaredGraph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.InputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An object with a list of nodes and a list of links, as NetworkX, d3, Cytoscape and graphology
 * write it. The two lists are taken member by member while they are parsed, and are never held.
 */
final class NodeLink {
  private static final String NAME = "node-link JSON";
  private static final List<String> NODES = List.of("nodes", "vertices");
  private static final List<String> LINKS = List.of("links", "edges", "edge_list");
  private static final List<String> LISTS = List.of("adjacency", "adjacency_list", "adj");
  private static final List<String> WRAPPERS = List.of("elements", "graph");
  private static final List<String> ORDER =
      List.of(
          "n",
          "order",
          "nodes",
          "vertices",
          "num_nodes",
          "num_vertices",
          "n_nodes",
          "n_vertices",
          "number_of_nodes",
          "vertex_count",
          "node_count");
  private static final List<String> SIZE =
      List.of("m", "num_edges", "n_edges", "number_of_edges", "edge_count");

  private final long line;
  private final DeclaredGraph graph;
  private final List<String> ids = new ArrayList<>();
  private int nodeLists;
  private int linkLists;

  NodeLink(long line) {
    this.line = line;
    graph = new DeclaredGraph(line);
  }

  /** Returns what takes the members of the list under this key, or null if they are to be kept. */
  @Nullable Consumer<Term> collector(String key) {
    if (NODES.contains(key)) {
      nodeLists++;
      return member -> guarded(member, this::node);
    }
    linkLists += LINKS.contains(key) ? 1 : 0;
    return LINKS.contains(key) ? member -> guarded(member, this::link) : null;
  }

  /** Returns whether the term, which was parsed with {@link #collector}, is such an object. */
  boolean isIn(Term term) {
    if (nodeLists + linkLists > 0 || field(term, LISTS) != null) {
      return true;
    }
    Term inner = field(term, WRAPPERS);
    return inner != null && field(inner, LINKS) instanceof Term.Group;
  }

  /** Reads a bare list of objects with a source and a target. */
  static Interpretation ofLinks(Term.Group list) {
    if (field(list.items().get(0), List.of("source", "from")) == null) {
      throw field(list.items().get(0), LINKS) instanceof Term.Group
          ? list.error("a list of graphs is not read; write the objects one after another")
          : InputException.noGraph(list.line(), "these objects have no 'source' and 'target'");
    }
    NodeLink links = new NodeLink(list.line());
    list.items().forEach(links.collector("links"));
    return links.read(list, term -> ofLinks(list));
  }

  Interpretation read(Term whole, Function<Term, Interpretation> otherwise) {
    Term object = whole;
    Term inner = field(whole, WRAPPERS);
    if (linkLists == 0 && inner != null && field(inner, LINKS) instanceof Term.Group) {
      object = inner;
      for (Term item : inner.items()) {
        if (item instanceof Term.Entry entry
            && entry.key() instanceof Term.Word key
            && entry.value() instanceof Term.Group list) {
          Consumer<Term> collector = collector(key.text());
          list.items().forEach(collector == null ? member -> {} : collector);
        }
      }
    }
    Term lists = linkLists == 0 ? field(whole, LISTS) : null;
    if (lists != null && nodeLists == 0) {
      Interpretation read = otherwise.apply(lists);
      checkCount(whole, ORDER, read.first().graph().order(), "vertices");
      return read;
    } else if (lists != null) {
      adjacency(lists);
    } else if (linkLists == 0) {
      throw InputException.noGraph(
          whole.line(), "this object has nodes, but no list of 'links' or 'edges'");
    }
    if (linkLists > 1 || nodeLists > 1) {
      throw whole.error("the object has two lists of nodes or of edges");
    }
    if (nodeLists == 0) {
      graph.declareEnds();
    }
    NamedEdges edges = graph.edges(true);
    if (nodeLists == 0 && field(object, ORDER) instanceof Term.Word order && order.isNumber()) {
      edges.fillTo(order.number());
    }
    LabelledGraph built =
        isDirected(whole) || isDirected(object)
            ? edges.buildFromArcs("write \"directed\": false")
            : edges.build();
    checkCount(object, ORDER, edges.order(), "vertices");
    checkCount(object, SIZE, built.graph().size(), "edges");
    return Interpretation.of(InputFormat.JSON, NAME, line, built);
  }

  private static void checkCount(Term object, List<String> keys, int actual, String what) {
    for (String key : keys) {
      if (field(object, List.of(key)) instanceof Term.Word stated
          && stated.isNumber()
          && stated.number() > actual) {
        throw stated.error(
            "'" + key + "' announces " + stated.text() + " " + what + ", but there are " + actual);
      }
    }
  }

  private static boolean isDirected(Term object) {
    Term options = field(object, List.of("options"));
    return "true".equalsIgnoreCase(text(field(object, List.of("directed"))))
        || (options != null && "directed".equals(text(field(options, List.of("type")))));
  }

  /** NetworkX's adjacency_data has a list of neighbours for each node, in the same order. */
  private void adjacency(Term lists) {
    if (lists.size() != ids.size()) {
      throw lists.error("there are " + ids.size() + " nodes, but " + lists.size() + " lists");
    }
    for (int v = 0; v < ids.size(); v++) {
      Term row = lists.items().get(v);
      String id = row instanceof Term.Entry entry ? entry.key().label() : ids.get(v);
      for (Term neighbour : (row instanceof Term.Entry entry ? entry.value() : row).items()) {
        graph.edge(neighbour.line(), id, id(neighbour));
      }
    }
  }

  private void guarded(Term member, Consumer<Term> step) {
    try {
      step.accept(member);
    } catch (InputException e) {
      graph.fail(member.line(), e.getMessage());
    }
  }

  private void node(Term node) {
    String id = id(node);
    // d3 needs no id, since its links can count the nodes.
    ids.add(id == null ? Integer.toString(ids.size()) : id);
    graph.vertex(node.line(), ids.get(ids.size() - 1), null);
  }

  private static @Nullable String id(Term node) {
    if (node instanceof Term.Entry entry) {
      return entry.key().label();
    }
    if (!isObject(node)) {
      return node.label();
    }
    Term id = field(withoutData(node, "id"), List.of("id", "key", "name"));
    return id == null ? null : id.label();
  }

  private void link(Term link) {
    if (isObject(link)) {
      Term fields = withoutData(link, "source");
      graph.edge(
          link.line(),
          end(field(fields, List.of("source", "from", "u"))),
          end(field(fields, List.of("target", "to", "v"))));
    } else if (link.size() == 2 || (link.size() == 3 && isObject(link.items().get(2)))) {
      graph.edge(link.line(), link.items().get(0).label(), link.items().get(1).label());
    } else {
      throw link.error("an edge has two ends, not " + link.size());
    }
  }

  private static @Nullable String end(@Nullable Term end) {
    return end == null ? null : id(end);
  }

  /** Cytoscape keeps the fields of an element under {@code data}. */
  private static Term withoutData(Term element, String key) {
    Term data = field(element, List.of("data"));
    return data != null && field(element, List.of(key)) == null && field(data, List.of(key)) != null
        ? data
        : element;
  }

  private static boolean isObject(Term term) {
    return term instanceof Term.Group group
        && group.bracket() == '{'
        && group.items().stream().allMatch(Term.Entry.class::isInstance);
  }

  private static @Nullable String text(@Nullable Term term) {
    return term instanceof Term.Word word ? word.text() : null;
  }

  private static @Nullable Term field(Term object, List<String> keys) {
    return keys.stream().map(object::field).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
