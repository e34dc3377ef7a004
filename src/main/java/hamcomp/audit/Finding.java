package hamcomp.audit;

import hamcomp.batch.ExitStatus;
import hamcomp.batch.Outcome;
import hamcomp.input.Heading;
import hamcomp.input.SourceLocation;
import hamcomp.input.census.Claim;
import hamcomp.report.Fields;
import hamcomp.report.OutputFormat;
import hamcomp.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that an audit found out about one line; the claim is null if the line is unreadable. */
record Finding(SourceLocation place, @Nullable Claim claim, Report report, Judgement judgement) {
  /** The fields that an audit adds to those of {@code solve}. */
  static final List<String> FIELDS = List.of("claimed", "verdict", "reason");

  /** Returns a finding that was reached without a result. */
  static Finding unsolved(
      SourceLocation place, @Nullable Claim claim, ClaimStatus verdict, String reason) {
    return new Finding(
        place, claim, new Report.Failed(place.heading(), reason), new Judgement(verdict, reason));
  }

  Outcome toOutcome(OutputFormat format) {
    ClaimStatus verdict = judgement.verdict();
    String text = format == OutputFormat.TEXT ? line() + "\n" : format.record(report, fields());
    // An improved bound can still leave orders open.
    boolean open = report instanceof Report.Solved solved && !solved.result().isExact();
    ExitStatus status = verdict.status.and(open ? ExitStatus.UNDECIDED : ExitStatus.OK);
    return new Outcome(text, verdict.word(), status, message(format));
  }

  private String line() {
    Heading heading = place.heading();
    String name =
        heading.order() < 0 ? "unreadable line" : Census.name(heading.order(), heading.index());
    String source = heading.source() == null ? "" : heading.source() + ": ";
    return source + name + ": " + judgement.verdict().word() + ": " + judgement.reason();
  }

  private Fields fields() {
    Fields fields = new Fields(FIELDS).text("verdict", judgement.verdict().word());
    fields.text("reason", judgement.reason());
    return claim == null ? fields : fields.number("claimed", claim.kappa());
  }

  /** The authors' formats have no room for a verdict, so a notable one goes to standard error. */
  private @Nullable String message(OutputFormat format) {
    boolean hidden = format == OutputFormat.LCF || format == OutputFormat.COMPRESSION;
    return switch (judgement.verdict()) {
      case CONFIRMED, RESOLVED -> null;
      case IMPROVED, REFUTED, UNDECIDED -> hidden ? line() : null;
      case ERROR -> judgement.reason();
    };
  }
}
