package hamcomp.check.core;

/** Ends a check that cannot be finished. Unlike a {@link Refusal}, this finds no fault. */
public final class Limits extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Limits(String reason) {
    super(reason);
  }

  public static void requireWithin(boolean condition, String reason) {
    if (!condition) {
      throw new Limits(reason);
    }
  }

  /** Gives up at once on what could never be allocated. */
  public static void requireRoom(double ints, String what) {
    boolean fits = ints <= 2e9 && 4 * ints <= Runtime.getRuntime().maxMemory();
    requireWithin(fits, what + " is too large for the heap (java -Xmx)");
  }

  /** Every long loop calls this. A time limit arrives as an interrupt. */
  public static void checkTime() {
    requireWithin(!Thread.currentThread().isInterrupted(), "the check was interrupted");
  }
}
