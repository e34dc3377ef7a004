package hamcomp.audit;

import static java.util.stream.Collectors.joining;

import hamcomp.compression.ClassReport;
import hamcomp.compression.Result;
import hamcomp.input.census.Claim;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A verdict and its reason, for a person to read. */
record Judgement(ClaimStatus verdict, String reason) {
  /** Compares a claim with a result whose certificate has passed the checker. */
  static Judgement of(Claim claim, Result result) {
    ClaimStatus verdict = verdict(claim, result.kappa(), result.undecided());
    String proved = proved(result);
    String reason =
        switch (verdict) {
          case CONFIRMED -> proved;
          case RESOLVED -> proved + howClosed(claim, result);
          default ->
              said(claim)
                  + ", and "
                  + proved
                  + (result.kappa() > claim.kappa() ? betterCycle(result) : "");
        };
    return new Judgement(verdict, reason);
  }

  /** Judges a claim, given that the compression factor is kappa or one of the open orders. */
  static ClaimStatus verdict(Claim claim, int kappa, List<Integer> open) {
    if (Stream.concat(Stream.of(kappa), open.stream()).noneMatch(value -> allows(claim, value))) {
      return ClaimStatus.REFUTED;
    }
    if (kappa > claim.kappa()) {
      return ClaimStatus.IMPROVED;
    }
    if (!open.isEmpty()) {
      return ClaimStatus.UNDECIDED;
    }
    return claim.exact() ? ClaimStatus.CONFIRMED : ClaimStatus.RESOLVED;
  }

  /** A bound that lists its open orders also says that every other order is ruled out. */
  private static boolean allows(Claim claim, int value) {
    if (claim.exact() || value <= claim.kappa()) {
      return value == claim.kappa();
    }
    return claim.undecided().isEmpty() || claim.undecided().contains(value);
  }

  private static String said(Claim claim) {
    if (!claim.exact() && claim.undecided().isEmpty()) {
      return "the line says kappa >= " + claim.kappa();
    }
    return "the line says " + values(claim.kappa(), claim.exact() ? List.of() : claim.undecided());
  }

  private static String proved(Result result) {
    return "the certificate proves " + values(result.kappa(), result.undecided());
  }

  private static String values(int kappa, List<Integer> open) {
    return Stream.concat(Stream.of(kappa), open.stream().sorted())
            .map(String::valueOf)
            .collect(joining(" or ", "kappa = ", ""))
        + (kappa == 0 && open.isEmpty() ? " (not Hamiltonian)" : "");
  }

  private static String howClosed(Claim claim, Result result) {
    return result.classes().stream()
        .filter(c -> c.verdict() == ClassReport.Verdict.REFUTED && c.order() > claim.kappa())
        .filter(c -> allows(claim, c.order()))
        .map(c -> "; order " + c.order() + " by " + c.method())
        .distinct()
        .collect(joining());
  }

  private static String betterCycle(Result result) {
    if (result.lcf().isPresent()) {
      return "; the better code is " + result.lcf().get();
    }
    return Arrays.stream(result.cycle().orElseThrow())
        .mapToObj(Integer::toString)
        .collect(joining(" ", "; the better cycle, on vertices counted from 0, is ", ""));
  }
}
