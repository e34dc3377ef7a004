package hamcomp.check;

import static hamcomp.check.Refusal.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks a certificate from top to bottom, taking nothing in it on trust. */
public final class Checker {
  private Checker() {}

  /** Checks the certificates in these files and folders, and exits as {@link Batch#run} says. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    System.exit(Batch.runAlone(List.of(arguments), out, err));
  }

  /**
   * Returns what the certificate proves. Thread-safe; an interrupt ends it with a refusal.
   *
   * @throws InvalidCertificateException if it is wrong, malformed, unreadable or too large
   */
  public static Statement verify(Path certificate) throws InvalidCertificateException {
    try (Lines in = new Lines(certificate)) {
      try {
        return check(in);
      } catch (Refusal e) {
        throw new InvalidCertificateException(in.step() + ": " + e.getMessage(), e);
      } catch (OutOfMemoryError e) {
        throw new InvalidCertificateException(
            in.step() + ": too large for the heap (java -Xmx)", e);
      }
    } catch (Refusal e) {
      throw new InvalidCertificateException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new InvalidCertificateException("cannot be read: " + e, e);
    }
  }

  private static Statement check(Lines in) {
    in.expect("hamcomp-certificate");
    require(in.word().equals("1"), "this checker knows only version 1 of the format");
    SimpleGraph graph = SimpleGraph.read(in);
    Statement statement = Statement.read(in, graph);
    Cover cover = Cover.read(in, graph, statement);
    String coverStep = in.step();

    List<int[]> classes = new ArrayList<>();
    while (in.expect("class", "end").equals("class")) {
      int[] g = graph.readAutomorphism(in);
      require(Permutations.semiregularOrder(g) > 0, "the permutation is not semiregular");
      refute(in, Quotient.of(graph, g));
      classes.add(g);
    }
    in.expectNothingMore();

    in.returnTo(coverStep);
    cover.check(classes);
    return statement;
  }

  /** Checks that no tour of the quotient lifts. */
  private static void refute(Lines in, Quotient quotient) {
    Quotient q = quotient;
    while (in.accept("contract")) {
      q = Contraction.apply(in, q);
    }
    String step =
        in.expect(
            "direct", "parity", "sat", "forced", "separator", "grinberg", "search", "frontier");
    require(
        q.m >= 3 || List.of("direct", "parity", "sat").contains(step),
        "this step needs a quotient with at least 3 vertices");
    switch (step) {
      case "direct" -> Obstructions.direct(q);
      case "parity" -> Obstructions.parity(in, q);
      case "sat" -> Encodings.check(in, q);
      case "forced" -> SearchTree.forced(q);
      case "separator" -> Obstructions.separator(in, q);
      case "grinberg" -> Obstructions.grinberg(in, q);
      case "search" -> SearchTree.replay(in, q);
      default -> Frontier.replay(in, q);
    }
  }
}
