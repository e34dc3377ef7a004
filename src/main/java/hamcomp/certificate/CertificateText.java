package hamcomp.certificate;

import hamcomp.compression.Proof;
import hamcomp.compression.Result;
import hamcomp.decide.Evidence;
import hamcomp.graph.Graph;
import hamcomp.graph.IntList;
import hamcomp.graph.LcfCode;
import hamcomp.graph.Permutations;
import hamcomp.limit.LimitException;
import hamcomp.symmetry.Cover;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lines of one certificate. */
final class CertificateText {
  private static final int VERSION = 1;
  private static final int NODES_PER_LINE = 1000;

  /** Stores a file beside the certificate, and returns its name. */
  interface ProofFiles {
    String store(String suffix, Evidence.Sat.Text text) throws IOException;
  }

  private final Result result;
  private final Writer out;
  private final ProofFiles files;
  private int formulas;

  CertificateText(Result result, Writer out, ProofFiles files) {
    this.result = result;
    this.out = out;
    this.files = files;
  }

  void write() throws IOException {
    line("hamcomp-certificate", VERSION);
    writeGraph(result.graph());
    line("kappa", result.kappa());
    line("open", result.undecided().stream().mapToInt(Integer::intValue).toArray());
    if (result.kappa() > 0) {
      line("cycle", result.cycle().orElseThrow());
      line("rotation", result.rotation().orElseThrow());
    }
    Proof proof = Proof.of(result);
    if (proof.cover().isPresent()) {
      writeCover(proof.cover().get());
    } else {
      line("cover none");
    }
    try {
      for (Proof.Refutation refutation : proof.refutations()) {
        line("class", refutation.generator());
        for (int[] groups : refutation.contractions()) {
          line("contract", groups);
        }
        writeEvidence(refutation.evidence());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (LimitException e) {
      throw new InterruptedIOException("interrupted while writing a certificate");
    }
    line("end");
  }

  private void writeGraph(Graph graph) throws IOException {
    int n = graph.order();
    line("vertices", n);
    Optional<LcfCode> code =
        graph.isCubic() && IntStream.range(0, n).allMatch(v -> graph.adjacent(v, (v + 1) % n))
            ? Optional.of(LcfCode.along(graph, Permutations.identity(n)))
            : Optional.empty();
    if (code.isPresent()) {
      line("lcf " + code.get().exponent(), code.get().shifts());
    } else {
      line("edges", graph.edges());
    }
  }

  private void writeCover(Cover cover) throws IOException {
    line("base", cover.group().base());
    for (int[] generator : cover.group().generators()) {
      line("generator", generator);
    }
    if (cover instanceof Cover.Kernel kernel) {
      line("cover kernel");
      line("blocks", kernel.blocks());
      line("labels", kernel.labels());
      for (int[] translation : kernel.translations()) {
        line("translation", translation);
      }
    } else if (cover instanceof Cover.ClassEquation equation) {
      line("cover equation");
      for (int[] g : equation.representatives()) {
        int order = Permutations.semiregularOrder(g);
        // The checker finds the classes of the excluded orders from the refuted ones.
        if (order <= result.kappa() || result.undecided().contains(order)) {
          line("representative", g);
        }
      }
    } else {
      line("cover list");
    }
  }

  private void writeEvidence(Evidence evidence) throws IOException {
    if (evidence instanceof Evidence.Direct) {
      line("direct");
    } else if (evidence instanceof Evidence.ForcedEdges) {
      line("forced");
    } else if (evidence instanceof Evidence.Separator separator) {
      line("separator", separator.vertices());
    } else if (evidence instanceof Evidence.Parity parity) {
      line("parity " + parity.prime() + " " + parity.constant(), parity.colours());
    } else if (evidence instanceof Evidence.Grinberg grinberg) {
      line("grinberg", grinberg.rotations());
    } else if (evidence instanceof Evidence.Frontier frontier) {
      line("frontier " + frontier.modulus(), frontier.order());
    } else if (evidence instanceof Evidence.Search search) {
      writeTree(search);
    } else {
      writeSat((Evidence.Sat) evidence);
    }
  }

  private void writeTree(Evidence.Search search) throws IOException {
    IntList nodes = new IntList();
    search
        .tree()
        .accept(
            node -> {
              if (nodes.size() == NODES_PER_LINE) {
                try {
                  line("search", nodes.toArray());
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
                nodes.truncate(0);
              }
              nodes.add(node);
            });
    line("search", nodes.toArray());
  }

  private void writeSat(Evidence.Sat sat) throws IOException {
    formulas++;
    String names =
        files.store("." + formulas + ".cnf", sat.cnf())
            + " "
            + files.store("." + formulas + ".lrat", sat.lrat());
    if (sat.kind() == Evidence.Sat.Kind.SUPPORT) {
      line("sat support " + sat.parameters()[0] + " " + names);
    } else {
      line("sat " + sat.kind().name().toLowerCase(Locale.ROOT) + " " + names, sat.parameters());
    }
  }

  private void line(String start, int... numbers) throws IOException {
    StringBuilder text = new StringBuilder(start.length() + 5 * numbers.length).append(start);
    for (int number : numbers) {
      text.append(' ').append(number);
    }
    out.append(text.append('\n'));
  }
}
