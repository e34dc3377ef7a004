package hamcomp.compression;

import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.SymmetricCycle;
import hamcomp.symmetry.group.AutomorphismGroup;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What was proved of a graph: its compression factor is {@link #kappa()} or one of the {@link
 * #undecided()} orders. It holds the evidence for a certificate, which can be large.
 */
public final class Result {
  private final Graph graph;
  private final @Nullable SymmetricCycle witness;
  private final List<Integer> undecided;
  private final List<ClassReport> classes;
  private final Supplier<Optional<AutomorphismGroup>> group;
  private final Supplier<Proof> proof;

  Result(
      Graph graph,
      @Nullable SymmetricCycle witness,
      List<Integer> undecided,
      List<ClassReport> classes,
      Supplier<Optional<AutomorphismGroup>> group,
      Supplier<Proof> proof) {
    this.graph = graph;
    this.witness = witness;
    this.undecided = List.copyOf(undecided);
    this.classes = List.copyOf(classes);
    this.group = group;
    this.proof = proof;
  }

  Proof proof() {
    return proof.get();
  }

  /** Returns the graph that was solved. */
  public Graph graph() {
    return graph;
  }

  /** Returns the proved lower bound, which is the compression factor if {@link #isExact()}. */
  public int kappa() {
    return witness == null ? 0 : witness.factor();
  }

  /** Returns the proved upper bound. */
  public int upper() {
    return undecided.isEmpty() ? kappa() : undecided.get(0);
  }

  /** Returns whether the two bounds meet. */
  public boolean isExact() {
    return undecided.isEmpty();
  }

  /** Returns the orders above kappa that were not ruled out, largest first. */
  public List<Integer> undecided() {
    return undecided;
  }

  /** Returns the order of the automorphism group, unless computing it was given up. */
  public Optional<BigInteger> groupOrder() {
    return group.get().map(AutomorphismGroup::order);
  }

  /** Returns a kappa-symmetric Hamiltonian cycle as a list of vertices, unless kappa is 0. */
  public Optional<int[]> cycle() {
    return Optional.ofNullable(witness).map(SymmetricCycle::vertices);
  }

  /** Returns each vertex's image under the rotation by n / kappa steps, unless kappa is 0. */
  public Optional<int[]> rotation() {
    return Optional.ofNullable(witness).map(SymmetricCycle::rotation);
  }

  /** Returns the LCF code of the cycle, if there is a cycle and the graph is cubic. */
  public Optional<LcfCode> lcf() {
    return graph.isCubic()
        ? Optional.ofNullable(witness).map(SymmetricCycle::lcf)
        : Optional.empty();
  }

  /** Returns the classes above kappa, largest order first, and then the class that lifted. */
  public List<ClassReport> classes() {
    return classes;
  }
}
