package hamcomp.input;

import org.jspecify.annotations.Nullable;

/**
 * What identifies a graph in the output.
 *
 * @param order its number of vertices, or -1 if a malformed graph does not show it
 * @param index its rank from 1 among the graphs of that order in its input, or the index that its
 *     census line states; 0 if the order is unknown
 * @param source its file, if the run reads more than one
 * @param format how it was read, as in "an edge list", if that was guessed
 */
public record Heading(int order, long index, @Nullable String source, @Nullable String format) {}
