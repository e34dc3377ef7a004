package hamcomp.check;

/** Why the current step fails. {@link Checker} adds the step's name and line. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  static void require(boolean condition, String reason) {
    if (!condition) {
      throw new Refusal(reason);
    }
  }

  /** Refuses at once what could never be allocated. */
  static void requireRoom(double ints, String what) {
    if (ints > 2e9 || 4 * ints > Runtime.getRuntime().maxMemory()) {
      throw new Refusal(what + " is too large for the heap (java -Xmx)");
    }
  }

  static void stopIfInterrupted() {
    require(!Thread.currentThread().isInterrupted(), "the check was interrupted");
  }
}
