package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object with a list of nodes and a list of links, as NetworkX, d3, Cytoscape and graphology
 * write it. The two lists are taken member by member while they are parsed, and are never held.
 */
final class NodeLink {
  private static final List<String> NODES = List.of("nodes", "vertices");
  private static final List<String> LINKS = List.of("links", "edges", "edge_list");
  private static final List<String> LISTS = List.of("adjacency", "adjacency_list", "adj");
  private static final Pattern ORDER =
      Pattern.compile("(?i)n|n?v|order|(n|num|number_?of)?_?(nodes|vertices)|(node|vertex)_?count");
  private static final Pattern SIZE =
      Pattern.compile("(?i)m|(n|num|number_?of)_?edges|edge_?count");
  private static final Pattern MORE =
      Pattern.compile("(?i).*(nodes|vertices|links|edges|arcs)|isolate.*");

  private final long line;
  private final TermGraph graph;
  private final List<Term> ids = new ArrayList<>();
  private boolean collected;

  /** The first fault of a member that was taken. It waits until the object is parsed to its end. */
  private @Nullable InputException failure;

  NodeLink(long line) {
    this.line = line;
    graph = new TermGraph(line);
  }

  /** Takes a member of the list under this key if it is a node or a link, and not just a label. */
  boolean take(String key, Term member) {
    boolean node = NODES.contains(key) && member.isObject();
    boolean link = LINKS.contains(key) && member instanceof Term.Group;
    try {
      if (node) {
        node(member);
      } else if (link) {
        link(member);
      }
    } catch (InputException e) {
      failure = failure == null ? e : failure;
    }
    collected |= node || link;
    return node || link;
  }

  /** Returns whether the term is such an object. A dictionary may have a vertex called "edges". */
  boolean isIn(Term term) {
    return collected
        || (Stream.of(NODES, LINKS, LISTS).anyMatch(keys -> list(body(term), keys) != null)
            && !Dictionary.isClosed(term));
  }

  /** Returns the object that holds the lists, which may be one level down. */
  private static Term body(Term whole) {
    Term inner = whole.field("elements", "graph");
    return list(whole, LINKS) == null && inner != null && list(inner, LINKS) != null
        ? inner
        : whole;
  }

  /** Reads a bare list of objects with a source and a target. */
  static Interpretation ofLinks(Term list) {
    if (list.item(0).field("source", "from") == null) {
      throw list(list.item(0), LINKS) != null
          ? list.error("a list of graphs is not read; write the objects one after another")
          : list.noGraph("these objects have no 'source' and 'target'");
    }
    NodeLink links = new NodeLink(list.line());
    list.items().forEach(links::link);
    return links.build(links.graph.edges(false, false));
  }

  /** Reads the object. Lists of neighbours without a list of nodes are read like any others. */
  Interpretation read(Term whole, InputFormat format) {
    Term object = body(whole);
    Term nodes = list(object, NODES);
    Term links = list(object, LINKS);
    Term lists = list(object, LISTS);
    if (links == null && lists == null) {
      throw whole.noGraph("this object has nodes, but no list of 'links' or 'edges'");
    } else if (failure != null) {
      throw failure;
    }
    boolean directed = isDirected(whole) || isDirected(object);
    Interpretation read;
    if (links == null && nodes == null && lists != null && !(directed && lists.isObject())) {
      read = Expressions.graph(lists, format);
    } else {
      members(nodes).forEach(this::node);
      members(links).forEach(link -> link(link.value()));
      if (links == null && lists != null) {
        adjacency(lists, nodes != null);
      }
      if (directed) {
        graph.markDirected();
      }
      NamedEdges edges = graph.edges(nodes != null, true);
      if (nodes == null) {
        counts(object, ORDER).limit(1).forEach(count -> edges.fillTo(count.value().number()));
      }
      read = build(edges);
    }
    Graph found = read.first().graph();
    if (links != null && lists != null && !hasSize(lists, found.size())) {
      throw lists.error(
          "the lists of neighbours have other edges than the list of edges; keep one");
    }
    checkCounts(object, ORDER, found.order(), "vertices");
    checkCounts(object, SIZE, found.size(), "edges");
    checkOtherKeys(whole, Arrays.asList(nodes, links, lists), read.first(), nodes != null);
    return read;
  }

  private Interpretation build(NamedEdges edges) {
    LabelledGraph built = graph.build(edges, "write \"directed\": false");
    return Interpretation.of(InputFormat.JSON, "node-link JSON", line, built);
  }

  private static @Nullable Term list(Term object, List<String> keys) {
    List<Term> lists =
        keys.stream().map(key -> object.field(key)).filter(Term.Group.class::isInstance).toList();
    if (lists.size() > 1) {
      throw object.error("the object has two lists of nodes or of edges; keep one");
    }
    return lists.isEmpty() ? null : lists.get(0);
  }

  private static List<Term> members(@Nullable Term list) {
    return list == null ? List.of() : list.items();
  }

  private static boolean isDirected(Term object) {
    Term options = object.field("options");
    return (object.field("directed") instanceof Term.Word flag && flag.text().matches("(?i)true|1"))
        || (options != null
            && options.field("type") instanceof Term.Word type
            && type.text().equals("directed"));
  }

  /** NetworkX's adjacency_data has a list of neighbours for each node, in the same order. */
  private void adjacency(Term lists, boolean hasNodes) {
    if (!hasNodes) {
      lists.items().forEach(this::node);
    } else if (lists.size() != ids.size()) {
      throw lists.error("there are " + ids.size() + " nodes, but " + lists.size() + " lists");
    }
    for (int v = 0; v < ids.size(); v++) {
      Term row = lists.item(v);
      for (Term neighbour : row.value().items()) {
        edge(neighbour, row instanceof Term.Entry ? row : ids.get(v), neighbour);
      }
    }
  }

  private void node(Term node) {
    // d3 needs no id, since its links can count the nodes.
    Term id =
        Objects.requireNonNullElse(id(node), new Term.Word(node.line(), "" + ids.size(), false));
    ids.add(id);
    graph.vertex(id);
  }

  private void link(Term link) {
    if (link.isObject()) {
      Term fields = withoutData(link, "source");
      edge(link, fields.field("source", "from", "u"), fields.field("target", "to", "v"));
      if (isDirected(link)) {
        graph.markDirected();
      }
    } else {
      graph.edge(link);
    }
  }

  private void edge(Term link, @Nullable Term source, @Nullable Term target) {
    Term u = source == null ? null : id(source);
    Term v = target == null ? null : id(target);
    if (u == null || v == null) {
      throw link.error("an edge lacks its source or its target");
    }
    graph.edge(u, v);
  }

  private static @Nullable Term id(Term node) {
    return node.isObject() ? withoutData(node, "id").field("id", "key", "name") : node.key();
  }

  /** Cytoscape keeps the fields of an element under {@code data}. */
  private static Term withoutData(Term element, String key) {
    Term data = element.field("data");
    return data != null && element.field(key) == null && data.field(key) != null ? data : element;
  }

  /** Returns whether the lists, or the matrix, can hold so many edges, each at one end or both. */
  private static boolean hasSize(Term lists, int size) {
    if (!lists.isGroupOf(row -> row.value() instanceof Term.Group)) {
      return true;
    }
    long ends =
        NestedLists.isMatrix(lists)
            ? lists.items().stream().flatMapToLong(Term::numbers).sum()
            : lists.items().stream().mapToLong(row -> row.value().size()).sum();
    return ends == 0 || ends == size || ends == 2L * size;
  }

  private static Stream<Term> counts(Term object, Pattern key) {
    return object
        .fields()
        .filter(entry -> entry.value().isNumber() && key.matcher(entry.key().text()).matches());
  }

  private static void checkCounts(Term object, Pattern key, int actual, String what) {
    for (Term count : counts(object, key).toList()) {
      if (count.value().number() > actual) {
        throw count.error(
            "'%s' announces %s %s, but there are %d; list them all, or delete the key"
                .formatted(count.key().text(), count.value().text(), what, actual));
      }
    }
  }

  /** A key that is not read must hold no vertex or edge, since the graph would lose it. */
  private static void checkOtherKeys(
      Term object, List<@Nullable Term> used, LabelledGraph graph, boolean hasNodes) {
    for (Term entry : object.fields().toList()) {
      if (entry.value() instanceof Term.Group value && value.size() > 0 && !used.contains(value)) {
        String key = entry.key().text();
        if (MORE.matcher(key).matches() || (!hasNodes && mayHoldVertices(value, graph))) {
          throw entry.error(
              "the key "
                  + Phrases.quote(key)
                  + " may hold vertices or edges; list all vertices under 'nodes' and all edges"
                  + " under 'edges', or delete it");
        }
        checkOtherKeys(value, used, graph, hasNodes);
      }
    }
  }

  /**
   * Returns whether the value names something that is no end of an edge, and is like a list of
   * vertices. It is not if it has a member for each vertex or each edge, as colours and weights do.
   */
  private static boolean mayHoldVertices(Term value, LabelledGraph input) {
    Graph graph = input.graph();
    Set<String> vertices =
        IntStream.range(0, graph.order()).mapToObj(input.labels()::get).collect(Collectors.toSet());
    // Faces, cycles and permutations are made of vertices, and add none.
    Set<String> named =
        value.items().stream()
            .filter(
                member ->
                    !member.isGroupOf(v -> v.isLabel() && vertices.contains(v.text()))
                        || vertices.contains(member.text()))
            .map(NodeLink::id)
            .map(id -> id != null && id.isLabel() ? id.text() : "")
            .collect(Collectors.toSet());
    if (vertices.containsAll(named) || named.containsAll(vertices) || value.isObject()) {
      return named.size() > vertices.size() && named.containsAll(vertices);
    }
    boolean alike =
        value.isGroupOf(
            member ->
                member instanceof Term.Word && member.isNumber() == input.labels().areIntegers());
    return value.size() != graph.order()
        && value.size() != graph.size()
        && (value.size() > graph.order() || (alike && named.size() == value.size()));
  }
}
