package hamcomp.check.covers;

import hamcomp.check.core.Claim;
import hamcomp.check.core.Cover;
import hamcomp.check.core.Group;
import hamcomp.check.core.Lines;
import hamcomp.check.core.Refusal;
import java.util.List;

/** Sends a cover other than {@code none} and {@code list} to the class that checks it. */
public final class OptionalCovers {
  private OptionalCovers() {}

  /** Reads what follows the words {@code cover NAME}, up to the first {@code class}. */
  public static Cover read(String name, Lines in, Group group, Claim claim) {
    return switch (name) {
      case "kernel" -> new KernelCover(in, group, claim);
      case "equation" -> new EquationCover(in, group, claim);
      case "orbits" -> {
        in.requireVersion(2);
        List<Integer> orders = TreeCover.possibleOrders(group, claim);
        yield classes ->
            Refusal.require(orders.isEmpty(), "the orbits allow the excluded orders " + orders);
      }
      case "tree" -> {
        in.requireVersion(2);
        yield new TreeCover(in, group, claim);
      }
      default ->
          throw new Refusal(
              "after a group the cover is 'list', 'kernel', 'equation', 'orbits' or 'tree'");
    };
  }
}
