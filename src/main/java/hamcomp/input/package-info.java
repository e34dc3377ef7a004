/**
 * Turns the arguments of a command into a stream of graphs or claims, each with its location and
 * index. {@code EntryReader} walks the files of each {@code Input}, and {@code FormatDetector}
 * picks a grammar for each file from the table in {@code Signature}. The packages below hold the
 * grammars.
 */
package hamcomp.input;
