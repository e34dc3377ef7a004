package hamcomp.check.sat;

import static hamcomp.check.core.Refusal.require;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hamcomp.check.common.Parts;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Quotient;
import hamcomp.check.core.Refusal;
import hamcomp.check.core.Tokens;
import hamcomp.check.files.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The step {@code sat}: a formula that the checker rebuilds, and an LRAT refutation of it. */
public final class SatStep {
  private SatStep() {}

  /** Checks the rest of a {@code sat} line. */
  public static void check(Lines in, Quotient q) {
    String name = in.word();
    require(
        List.of("support", "layered", "compact", "cuts").contains(name),
        "the encoding must be 'support', 'layered', 'compact' or 'cuts'");
    int p = name.equals("support") ? in.number(2, Integer.MAX_VALUE) : 0;
    require(
        p == 0 || IntStream.of(Quotient.primes(q.modulus)).anyMatch(prime -> prime == p),
        p + " is not a prime that divides the modulus " + q.modulus);
    Path cnf = proofFile(in);
    Path proof = proofFile(in);
    int[] order = name.equals("compact") ? in.arrangement(1, q.m - 1) : new int[0];
    List<int[]> cuts = name.equals("cuts") ? readCuts(in, q) : List.of();
    Lrat lrat =
        read(cnf, dimacs -> new Encodings(q, new Formula(dimacs)).write(name, p, order, cuts));
    require(
        read(proof, lrat::derivesEmptyClause),
        proof.getFileName() + " does not derive the empty clause");
  }

  /**
   * Reads the number of cuts and their lines {@code cut v l...}, and returns the links of each. A
   * tour without the vertex v is a path through all the others. So if those fall apart without some
   * links, every tour uses one of these links.
   */
  private static List<int[]> readCuts(Lines in, Quotient q) {
    in.requireVersion(2);
    String step = in.step();
    List<int[]> cuts = new ArrayList<>();
    for (int left = in.number(0, Integer.MAX_VALUE); left > 0; left--) {
      in.expect("cut");
      int[] vertex = {in.number(0, q.m - 1)};
      int[] links = in.numbers(q.links.size(), 0, q.links.size() - 1);
      require(
          Parts.components(q, vertex, links) > 1,
          "the quotient stays connected without this vertex and these links");
      cuts.add(links);
    }
    in.returnTo(step);
    return cuts;
  }

  private static <T> T read(Path file, Function<Tokens, T> reader) {
    try (Tokens tokens = new Tokens(file, 'c')) {
      try {
        return reader.apply(tokens);
      } catch (Refusal e) {
        String reason = Damage.ofEncoding(file).orElse(e.getMessage());
        throw new Refusal(file.getFileName() + ", line " + tokens.line() + ": " + reason);
      }
    } catch (IOException e) {
      throw new Refusal(file.getFileName() + " cannot be read: " + e);
    }
  }

  /** Reads the name of a file beside the certificate. {@link Tokens} refuses links and folders. */
  private static Path proofFile(Lines in) {
    String name = in.word();
    require(
        name.matches("[A-Za-z0-9._-]+"),
        "'" + name + "' is not the name of a file beside the certificate");
    boolean zipped =
        !Files.exists(in.file.resolveSibling(name), NOFOLLOW_LINKS)
            && Files.exists(in.file.resolveSibling(name + ".gz"), NOFOLLOW_LINKS);
    return in.file.resolveSibling(zipped ? name + ".gz" : name);
  }
}
