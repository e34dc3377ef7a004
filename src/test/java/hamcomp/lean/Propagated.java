package hamcomp.lean;

import hamcomp.check.core.Quotient;
import hamcomp.check.core.Quotient.Link;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Propagation as docs/certificates.md words it, with no thought of speed. */
final class Propagated {
  private final Quotient q;
  private final Set<Integer> in;
  private final Set<Integer> out;

  private Propagated(Quotient q, Set<Integer> in, Set<Integer> out) {
    this.q = q;
    this.in = new HashSet<>(in);
    this.out = new HashSet<>(out);
  }

  static Propagated root(Quotient q) {
    return new Propagated(q, Set.of(), Set.of()).propagate();
  }

  Propagated with(int link, boolean taken) {
    Propagated child = new Propagated(q, in, out);
    (taken ? child.in : child.out).add(link);
    return child.propagate();
  }

  List<Integer> notOut() {
    return IntStream.range(0, q.links.size()).filter(l -> !out.contains(l)).boxed().toList();
  }

  List<Integer> undecided() {
    return notOut().stream().filter(l -> !in.contains(l)).toList();
  }

  boolean isContradiction() {
    return IntStream.range(0, q.m).anyMatch(v -> taken(v) > 2 || possible(v) < 2)
        || in.stream().anyMatch(this::closesEarly);
  }

  private Propagated propagate() {
    for (int l : undecided()) {
      Link link = q.links.get(l);
      if (taken(link.u()) == 2 || taken(link.v()) == 2 || closesEarly(l)) {
        return with(l, false);
      }
      if (possible(link.u()) == 2 || possible(link.v()) == 2) {
        return with(l, true);
      }
    }
    return this;
  }

  private long taken(int v) {
    return IntStream.of(q.linksAt[v]).filter(in::contains).count();
  }

  private long possible(int v) {
    return IntStream.of(q.linksAt[v]).filter(l -> !out.contains(l)).count();
  }

  /** The other in-links connect the ends of this link, but not all vertices. */
  private boolean closesEarly(int link) {
    Set<Integer> reached = new HashSet<>();
    reach(q.links.get(link).u(), l -> l != link && in.contains(l), reached);
    return reached.contains(q.links.get(link).v()) && reached.size() < q.m;
  }

  private void reach(int v, IntPredicate usable, Set<Integer> reached) {
    if (reached.add(v)) {
      IntStream.of(q.linksAt[v])
          .filter(usable)
          .forEach(l -> reach(q.links.get(l).other(v), usable, reached));
    }
  }
}
