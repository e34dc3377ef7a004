package hamcomp.batch;

import org.jspecify.annotations.Nullable;

/**
 * All that a batch keeps of one item.
 *
 * @param text its record, with the line end
 * @param kind one word under which the {@link Tally} counts it, such as {@code exact}
 * @param status what it means for the exit status
 * @param message what to say on standard error, if anything
 */
public record Outcome(String text, String kind, ExitStatus status, @Nullable String message) {}
