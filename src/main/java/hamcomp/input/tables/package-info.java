/**
 * Plain text in rows: edges, lists of neighbours and matrices. It is read by the four rules at the
 * top of {@code docs/formats.md}, and each has its class.
 *
 * <ol>
 *   <li>A label is its text: {@code RowSyntax} finds where labels end, and fills a {@code Table}.
 *   <li>Only the grammar drops a line: {@code Header} takes off column names, and {@code Margins}
 *       titles and remarks. The grammars {@code EdgeList}, {@code EdgeBlocks} and {@code
 *       NeighbourRows} must account for every row that is left.
 *   <li>A guess may refuse a file, and never changes its reading: {@code Guesses}. {@code
 *       OtherData} guesses only whether a file holds a graph at all.
 *   <li>What the user declares is not doubted: {@code PlainTextParser} compares the grammars and
 *       asks for guesses only if no format was declared. Start reading there.
 * </ol>
 *
 * <p>The other parsers read layouts with a shape of their own, one graph at a time.
 */
package hamcomp.input.tables;
