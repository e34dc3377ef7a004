package hamcomp.input.census;

import hamcomp.graph.LcfCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one line of a results file says of a graph. None of it has been checked: in particular, the
 * code need not have the stated order.
 *
 * @param order the stated number of vertices
 * @param index the stated index
 * @param exact whether kappa is said to be the value ({@code !}, {@code #}) or a lower bound
 * @param kappa the value or bound, which in the lcf format is the exponent of the code
 * @param undecided the orders said to be open, if the format lists them
 * @param code the LCF code, if the line has one
 */
public record Claim(
    int order,
    long index,
    boolean exact,
    int kappa,
    List<Integer> undecided,
    @Nullable LcfCode code) {}
