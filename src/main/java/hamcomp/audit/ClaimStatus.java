package hamcomp.audit;

import hamcomp.batch.ExitStatus;
import java.util.Locale;

/** What an audit says of one claim. */
enum ClaimStatus {
  /** An exact value is true. */
  CONFIRMED(ExitStatus.OK),
  /** A lower bound is the exact value. */
  RESOLVED(ExitStatus.OK),
  /** A lower bound is beaten. */
  IMPROVED(ExitStatus.OK),
  /** The line says something false. */
  REFUTED(ExitStatus.WRONG),
  /** Nothing that was proved settles it. */
  UNDECIDED(ExitStatus.UNDECIDED),
  /** The line or its graph cannot be read, or the solver failed. */
  ERROR(ExitStatus.BAD_INPUT);

  final ExitStatus status;

  ClaimStatus(ExitStatus status) {
    this.status = status;
  }

  /** Returns the word that stands for it in the output. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
