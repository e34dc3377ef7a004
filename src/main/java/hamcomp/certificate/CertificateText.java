package hamcomp.certificate;

import hamcomp.compression.Proof;
import hamcomp.compression.Result;
import hamcomp.decide.StepWriter;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.graph.Permutations;
import hamcomp.limit.LimitException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.stream.IntStream;

/** The lines of one certificate. */
final class CertificateText implements StepWriter {
  /** Stores a file beside the certificate, and returns its name. */
  interface ProofFiles {
    String store(String suffix, StepWriter.Contents text) throws IOException;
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
    Proof proof = Proof.of(result);
    line("hamcomp-certificate", version(proof));
    writeGraph(result.graph());
    line("kappa", result.kappa());
    line("open", result.undecided().stream().mapToInt(Integer::intValue).toArray());
    if (result.kappa() > 0) {
      line("cycle", result.cycle().orElseThrow());
      line("rotation", result.rotation().orElseThrow());
    }
    if (proof.cover().isPresent()) {
      CoverText.write(proof.cover().get(), result, this);
    } else {
      line("cover none");
    }
    try {
      for (Proof.Refutation refutation : proof.refutations()) {
        line("class", refutation.generator());

        refutation.evidence().write(this);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (LimitException e) {
      throw new InterruptedIOException("interrupted while writing a certificate");
    }
    line("end");
  }

  /**
   * The oldest version that has all the steps, so that a referee's old checker serves if it can.
   */
  private static int version(Proof proof) {
    int version = proof.cover().map(CoverText::version).orElse(1);
    for (Proof.Refutation refutation : proof.refutations()) {
      version = Math.max(version, refutation.evidence().version());
    }
    return version;
  }

  private void writeGraph(Graph graph) throws IOException {
    int n = graph.order();
    line("vertices", n);
    if (graph.isCubic() && IntStream.range(0, n).allMatch(v -> graph.adjacent(v, (v + 1) % n))) {
      LcfCode code = LcfCode.along(graph, Permutations.identity(n));
      line("lcf " + code.exponent(), code.shifts());
    } else {
      line("edges", graph.edges());
    }
  }

  @Override
  public String proofFiles(Contents cnf, Contents lrat) throws IOException {
    formulas++;
    return files.store("." + formulas + ".cnf", cnf)
        + " "
        + files.store("." + formulas + ".lrat", lrat);
  }

  @Override
  public void line(String start, int... numbers) throws IOException {
    StringBuilder text = new StringBuilder(start.length() + 5 * numbers.length).append(start);
    for (int number : numbers) {
      text.append(' ').append(number);
    }
    out.append(text.append('\n'));
  }
}
