package hamcomp.check.core;

/** Ends a check that cannot be finished. That says nothing about the certificate. */
public final class Limits {
  private Limits() {}

  /** Gives up at a limit of this checker, where {@link Refusal#require} would claim a fault. */
  public static void requireWithin(boolean condition, String reason) {
    Refusal.require(condition, reason);
  }

  /** Gives up at once on what could never be allocated. */
  public static void requireRoom(double ints, String what) {
    requireWithin(
        ints <= 2e9 && 4 * ints <= Runtime.getRuntime().maxMemory(),
        what + " is too large for the heap (java -Xmx)");
  }

  /** Gives up if the time is over or the thread is interrupted. Every long loop calls this. */
  public static void checkTime() {
    requireWithin(!Thread.currentThread().isInterrupted(), "the check was interrupted");
  }
}
