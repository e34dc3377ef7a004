package hamcomp.check.core;

/** Why the current step fails. The checker adds the step's name and line. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason);
  }

  public static void require(boolean condition, String reason) {
    if (!condition) {
      throw new Refusal(reason);
    }
  }
}
