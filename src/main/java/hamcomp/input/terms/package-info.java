/**
 * Graphs as GAP, Sage, Python, Magma, Mathematica and JSON print them. {@code TermParser} and
 * {@code MagmaParser} find the statements, {@code TermReader} and {@code JsonReader} turn each into
 * a tree of terms, and {@code Expressions} says which graph the tree means.
 */
package hamcomp.input.terms;
