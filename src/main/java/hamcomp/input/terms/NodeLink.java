package hamcomp.input.terms;

import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.input.graphs.DeclaredGraph;
import hamcomp.input.graphs.Interpretation;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.input.graphs.NamedEdges;
import hamcomp.input.text.Field;
import hamcomp.input.text.InputFormat;
import hamcomp.input.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private static final List<String> WRAPPERS = List.of("elements", "graph");
  private static final Pattern ORDER =
      Pattern.compile("(?i)n|n?v|order|(n|num|number_?of)?_?(nodes|vertices)|(node|vertex)_?count");
  private static final Pattern SIZE =
      Pattern.compile("(?i)m|(n|num|number_?of)_?edges|edge_?count");
  private static final Pattern MORE =
      Pattern.compile("(?i).*(nodes|vertices|links|edges|arcs)|isolate.*");

  private final long line;
  private final DeclaredGraph graph;
  private final List<Field> ids = new ArrayList<>();
  private boolean collected;

  NodeLink(long line) {
    this.line = line;
    graph = new DeclaredGraph(line);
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
      graph.fail(member.line(), e.getMessage());
    }
    collected |= node || link;
    return node || link;
  }

  /** Returns whether the term is such an object. A dictionary may have a vertex called "edges". */
  boolean isIn(Term term) {
    boolean keys =
        Stream.of(NODES, LINKS, LISTS)
            .anyMatch(names -> field(body(term), names) instanceof Term.Group);
    return collected || (keys && !Dictionary.isClosed(term));
  }

  /** Returns the object that holds the lists, which may be one level down. */
  private static Term body(Term whole) {
    Term inner = field(whole, WRAPPERS);
    return field(whole, LINKS) instanceof Term.Group
            || inner == null
            || !(field(inner, LINKS) instanceof Term.Group)
        ? whole
        : inner;
  }

  /** Reads a bare list of objects with a source and a target. */
  static Interpretation ofLinks(Term.Group list) {
    Term first = list.items().get(0);
    if (field(first, List.of("source", "from")) == null) {
      throw field(first, LINKS) instanceof Term.Group
          ? list.error("a list of graphs is not read; write the objects one after another")
          : InputException.noGraph(list.line(), "these objects have no 'source' and 'target'");
    }
    Term key = new Term.Word(list.line(), "links", true);
    Term object = new Term.Group(list.line(), '{', List.of(new Term.Entry(list.line(), key, list)));
    return new NodeLink(list.line()).read(object, lists -> ofLinks(list));
  }

  /** Reads the object. Lists of neighbours without a list of nodes go to the given grammar. */
  Interpretation read(Term whole, Function<Term, Interpretation> neighbours) {
    Term object = body(whole);
    Term nodes = list(object, NODES);
    Term links = list(object, LINKS);
    Term lists = links == null ? list(object, LISTS) : null;
    if (links == null && lists == null) {
      throw InputException.noGraph(
          line, "this object has nodes, but no list of 'links' or 'edges'");
    }
    Interpretation read;
    if (lists != null && nodes == null) {
      read = neighbours.apply(lists);
    } else {
      members(nodes).forEach(this::node);
      members(links).forEach(link -> link(link instanceof Term.Entry entry ? entry.value() : link));
      if (lists != null) {
        adjacency(lists);
      }
      read =
          Interpretation.of(InputFormat.JSON, "node-link JSON", line, build(whole, nodes != null));
    }
    Graph found = read.first().graph();
    checkCounts(object, ORDER, found.order(), "vertices");
    checkCounts(object, SIZE, found.size(), "edges");
    checkOtherKeys(whole, Arrays.asList(nodes, links, lists), read.first(), nodes != null);
    return read;
  }

  private LabelledGraph build(Term whole, boolean hasNodes) {
    if (!hasNodes) {
      graph.declareEnds();
    }
    NamedEdges edges = graph.edges(true);
    counts(body(whole), ORDER)
        .filter(count -> !hasNodes)
        .findFirst()
        .ifPresent(count -> edges.fillTo(count.value().number()));
    return isDirected(whole) || isDirected(body(whole))
        ? edges.buildFromArcs("write \"directed\": false")
        : edges.build();
  }

  private static @Nullable Term list(Term object, List<String> keys) {
    List<Term> lists =
        keys.stream().map(object::field).filter(Term.Group.class::isInstance).toList();
    if (lists.size() > 1) {
      throw object.error("the object has two lists of nodes or of edges; keep one");
    }
    return lists.isEmpty() ? null : lists.get(0);
  }

  private static List<Term> members(@Nullable Term list) {
    return list == null ? List.of() : list.items();
  }

  private static Stream<Term.Entry> entries(Term object) {
    return object.items().stream()
        .filter(Term.Entry.class::isInstance)
        .map(Term.Entry.class::cast)
        .filter(entry -> entry.key() instanceof Term.Word);
  }

  private static Stream<Term.Entry> counts(Term object, Pattern key) {
    return entries(object)
        .filter(entry -> entry.value().isNumber() && key.matcher(entry.key().text()).matches());
  }

  private static void checkCounts(Term object, Pattern key, int actual, String what) {
    for (Term.Entry count : counts(object, key).toList()) {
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
    for (Term.Entry entry : entries(object).toList()) {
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
  private static boolean mayHoldVertices(Term.Group value, LabelledGraph input) {
    Graph graph = input.graph();
    Set<String> vertices =
        IntStream.range(0, graph.order()).mapToObj(input.labels()::get).collect(Collectors.toSet());
    // Faces, cycles and permutations are made of vertices, and add none.
    Predicate<Term> ofVertices =
        member ->
            member instanceof Term.Group tuple
                && tuple.isLabel()
                && !vertices.contains(tuple.text())
                && tuple.items().stream().map(Term::text).allMatch(vertices::contains);
    Set<String> named =
        value.items().stream()
            .filter(ofVertices.negate())
            .map(NodeLink::id)
            .map(id -> id != null && id.isLabel() ? id.text() : "")
            .collect(Collectors.toSet());
    if (vertices.containsAll(named) || named.containsAll(vertices) || value.isObject()) {
      return named.size() > vertices.size() && named.containsAll(vertices);
    }
    boolean alike =
        value.items().stream()
            .allMatch(
                member ->
                    member instanceof Term.Word
                        && member.isNumber() == input.labels().areIntegers());
    return value.size() != graph.order()
        && value.size() != graph.size()
        && (value.size() > graph.order() || (alike && named.size() == value.size()));
  }

  private static boolean isDirected(Term object) {
    Term options = object.field("options");
    return (object.field("directed") instanceof Term.Word flag
            && flag.text().equalsIgnoreCase("true"))
        || (options != null
            && options.field("type") instanceof Term.Word type
            && type.text().equals("directed"));
  }

  /** NetworkX's adjacency_data has a list of neighbours for each node, in the same order. */
  private void adjacency(Term lists) {
    if (lists.size() != ids.size()) {
      throw lists.error("there are " + ids.size() + " nodes, but " + lists.size() + " lists");
    }
    for (int v = 0; v < ids.size(); v++) {
      Term row = lists.items().get(v);
      Field id = row instanceof Term.Entry entry ? entry.key().label() : ids.get(v);
      for (Term neighbour : (row instanceof Term.Entry entry ? entry.value() : row).items()) {
        graph.edge(neighbour.line(), id, label(neighbour));
      }
    }
  }

  private void node(Term node) {
    // d3 needs no id, since its links can count the nodes.
    Field id = Objects.requireNonNullElse(label(node), Field.of(Integer.toString(ids.size())));
    ids.add(id);
    graph.vertex(node.line(), id, null);
  }

  private static @Nullable Field label(@Nullable Term node) {
    Term id = node == null ? null : id(node);
    return id == null ? null : id.label();
  }

  private static @Nullable Term id(Term node) {
    if (node instanceof Term.Entry entry) {
      return entry.key();
    }
    return node.isObject() ? field(withoutData(node, "id"), List.of("id", "key", "name")) : node;
  }

  private void link(Term link) {
    if (link.isObject()) {
      Term fields = withoutData(link, "source");
      graph.edge(
          link.line(),
          label(field(fields, List.of("source", "from", "u"))),
          label(field(fields, List.of("target", "to", "v"))));
    } else if (link.size() == 2 || (link.size() == 3 && link.items().get(2).isObject())) {
      graph.edge(link.line(), link.items().get(0).label(), link.items().get(1).label());
    } else {
      throw link.error("an edge has two ends, not " + link.size() + "; keep only the ends");
    }
  }

  /** Cytoscape keeps the fields of an element under {@code data}. */
  private static Term withoutData(Term element, String key) {
    Term data = element.field("data");
    return data != null && element.field(key) == null && data.field(key) != null ? data : element;
  }

  private static @Nullable Term field(Term object, List<String> keys) {
    return keys.stream().map(object::field).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
