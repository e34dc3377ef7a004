/**
 * The certificate checker. It follows {@code docs/certificates.md}, uses only the JDK, and is all
 * that must be trusted. Read it in this order:
 *
 * <ol>
 *   <li>{@code Checker}: the steps of a certificate, from top to bottom.
 *   <li>{@code SimpleGraph}, {@code Statement}: the graph and the lower bound.
 *   <li>{@code Group}, {@code Search}, {@code Colouring}: the generators give all of Aut(G).
 *   <li>{@code Cover} with {@code GroupTable}, {@code KernelCover} and {@code EquationCover}: no
 *       class is missing.
 *   <li>{@code Quotient} and its refutations: {@code Obstructions}, {@code SearchTree}, {@code
 *       Frontier}, {@code Contraction}, and {@code Encodings} with {@code Formula} and {@code
 *       Lrat}.
 * </ol>
 *
 * <p>The other classes read files, hold tuples and print; they contain no step of the argument.
 */
package hamcomp.check;
