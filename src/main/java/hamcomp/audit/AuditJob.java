package hamcomp.audit;

import hamcomp.batch.Failure;
import hamcomp.batch.Job;
import hamcomp.batch.Outcome;
import hamcomp.batch.Tally;
import hamcomp.batch.resume.JobPlan;
import hamcomp.check.InvalidCertificateException;
import hamcomp.check.Statement;
import hamcomp.compression.HamiltonianCompression;
import hamcomp.compression.Options;
import hamcomp.compression.Result;
import hamcomp.format.InputException;
import hamcomp.graph.Graph;
import hamcomp.graph.LcfCode;
import hamcomp.input.Entry;
import hamcomp.input.EntryReader;
import hamcomp.input.Input;
import hamcomp.input.SourceLocation;
import hamcomp.input.census.Claim;
import hamcomp.input.graphs.LabelledGraph;
import hamcomp.limit.Budget;
import hamcomp.limit.LimitException;
import hamcomp.report.OutputFormat;
import hamcomp.report.Report;
import hamcomp.symmetry.group.Isomorphism;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each claim a verdict. The graph of a claim is the one in the census, if there is a census,
 * and otherwise that of its LCF code. The solver is never told what was claimed.
 */
public record AuditJob(
    Input claims,
    @Nullable Census census,
    Options options,
    OutputFormat format,
    @Nullable Path certificates)
    implements Job<Claim> {

  private static final String NO_GRAPH =
      "the line gives no graph, so pass the census with --graphs DIR";

  private static final String NO_ISOMORPHISM =
      "time or memory ran out in the search for an isomorphism from the code to the census";

  @Override
  public JobPlan plan() {
    List<Input> inputs = census == null ? List.of(claims) : List.of(claims, census.input());
    String settings = JobPlan.settings("audit", options, format);
    return new JobPlan(inputs, settings, format.header(Finding.FIELDS), false, certificates);
  }

  @Override
  public EntryReader<Claim> open(Consumer<String> notices) {
    return EntryReader.claims(List.of(claims), notices);
  }

  /** Refuses a table of bare values without a census once, rather than on each of its lines. */
  public void requireGraphs() throws IOException {
    if (census != null || !claims.isRepeatable()) {
      return;
    }
    try (EntryReader<Claim> reader = open(notice -> {})) {
      Entry<Claim> first = reader.next();
      if (first != null && isBareValue(first)) {
        throw new InputException(first.place().where(), NO_GRAPH);
      }
    }
  }

  private static boolean isBareValue(Entry<Claim> entry) {
    try {
      Claim claim = entry.read();
      return claim.code() == null && claim.kappa() > 0;
    } catch (InputException reportedInItsTurn) {
      return false;
    }
  }

  @Override
  public Outcome process(Entry<Claim> entry, int threads) throws IOException {
    SourceLocation place = entry.place();
    Claim claim = null;
    try {
      claim = entry.read();
      return audit(place, claim).toOutcome(format);
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      stopIfInterrupted();
      Failure failure = Failure.of(place, e);
      String reason = failure.message().replaceAll("\\p{Cc}", " ");
      Outcome error = Finding.unsolved(place, claim, ClaimStatus.ERROR, reason).toOutcome(format);
      return new Outcome(error.text(), error.kind(), failure.status(), error.message());
    }
  }

  private Finding audit(SourceLocation place, Claim claim) throws IOException {
    Budget budget = Budget.of(options.timeLimit());
    Budget overtime = Budget.overtime(options.timeLimit());
    LcfCode code = claim.code();
    Optional<String> flaw = code == null ? Optional.empty() : flawOf(claim, code);
    LabelledGraph input;
    Consumer<Statement> tie = statement -> {};
    if (census != null) {
      input = census.graph(claim.order(), claim.index(), place.where());
      if (code != null && flaw.isEmpty()) {
        Graph coded = code.toGraph();
        Optional<int[]> isomorphism;
        try {
          isomorphism = Isomorphism.find(coded, input.graph(), overtime);
        } catch (LimitException e) {
          stopIfInterrupted();
          return Finding.unsolved(place, claim, ClaimStatus.UNDECIDED, NO_ISOMORPHISM);
        }
        if (isomorphism.isPresent()) {
          tie = statement -> Certification.requireAbout(statement, coded, isomorphism.get());
        } else {
          flaw = Optional.of(mismatch(claim, coded, census, budget));
        }
      }
    } else if (flaw.isPresent()) {
      return Finding.unsolved(place, claim, ClaimStatus.REFUTED, flaw.get());
    } else if (code != null) {
      input = new LabelledGraph(code.toGraph());
    } else if (claim.kappa() == 0) { // Even in the lcf format, such a line can have no code.
      return Finding.unsolved(place, claim, ClaimStatus.UNDECIDED, NO_GRAPH);
    } else {
      throw new InputException(place.where(), NO_GRAPH);
    }

    Result result =
        HamiltonianCompression.solve(
            input.graph(), options.withTimeLimit(budget.timeLeft()).withTimeForCertificate(true));
    stopIfInterrupted();
    Judgement judgement;
    try {
      tie.accept(Certification.prove(input.graph(), result, certificates, place.name(), overtime));
      judgement = Judgement.of(claim, result);
    } catch (InvalidCertificateException inconclusive) {
      stopIfInterrupted();
      judgement =
          new Judgement(ClaimStatus.UNDECIDED, "the certificate was " + inconclusive.getMessage());
    }
    if (flaw.isPresent()) {
      judgement = new Judgement(ClaimStatus.REFUTED, flaw.get());
    }
    return new Finding(
        place, claim, new Report.Solved(place.heading(), result, input.labels()), judgement);
  }

  /** What an interrupt cut short must not go on record as undecided. */
  private static void stopIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
  }

  /** Returns how the code contradicts the rest of its own line, if it does. */
  private static Optional<String> flawOf(Claim claim, LcfCode code) {
    if (code.order() != claim.order()) {
      return Optional.of("the code has " + code.order() + " vertices, not " + claim.order());
    }
    if (code.exponent() != claim.kappa()) {
      return Optional.of("the code has the exponent " + code.exponent() + ", not " + claim.kappa());
    }
    return Optional.empty();
  }

  private static String mismatch(Claim claim, Graph coded, Census census, Budget budget) {
    String mismatch = "the code is not " + Census.name(claim.order(), claim.index());
    try {
      return census
          .indexOf(coded, budget)
          .map(index -> mismatch + " but " + Census.name(claim.order(), index))
          .orElse(mismatch + ", nor any other graph of the census");
    } catch (LimitException e) {
      return mismatch;
    }
  }

  /** Returns the counts of an audit, such as {@code 100 claims: 99 confirmed, 1 resolved}. */
  public static String summary(Tally tally) {
    long total = tally.total();
    StringJoiner counts =
        new StringJoiner(", ", total + (total == 1 ? " claim: " : " claims: "), "");
    for (ClaimStatus verdict : ClaimStatus.values()) {
      if (tally.counts().containsKey(verdict.word())) {
        counts.add(tally.counts().get(verdict.word()) + " " + verdict.word());
      }
    }
    return counts.setEmptyValue("0 claims").toString();
  }
}
