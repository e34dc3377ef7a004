package hamcomp.input.terms;

import java.util.regex.Pattern;

/**
 * Code that makes another graph of the one that was read. Nothing is evaluated, so it is refused.
 */
final class Changes {
  static final String REFUSAL =
      "this changes the graph, and nothing is evaluated; print the finished graph";

  /** Just after the graph, as in {@code Graph(...).complement()} and {@code [...] + [...]}. */
  static final Pattern OPERATOR =
      Pattern.compile("\\.\\w++\\(|\\s*+([-+|]\\s*+[\\[{(]|//\\s*+(GraphComplement|LineGraph)\\b)");

  /** Just before it, as in Magma's {@code Complement(Graph<...>)}. */
  static final Pattern FUNCTION =
      Pattern.compile("\\w*?(Complement|Graph|Union|Product)\\s*+\\(\\s*+(?=Graph\\s*+<)");

  /** Anywhere up to the next graph, as in {@code G.add_edge(0, 1)} and {@code G +:= {1, 2}}. */
  static final Pattern STATEMENT =
      Pattern.compile(
          "\\.(add|delete|remove)_|(Add|Remove)(Edge|Vert)|(Edge|Vertex)(Add|Delete)\\["
              + "|\\w*+[-+]:?=\\s*+[\\[{(]|\\.(append|extend|remove)\\([\\[(\\d]"
              + "|\\b(Add|Append)\\((?!\\s*+~)");

  private Changes() {}
}
