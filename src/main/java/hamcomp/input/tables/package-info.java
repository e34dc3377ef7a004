/**
 * Plain text in rows: edges, lists of neighbours and matrices. Several grammars may fit one file,
 * which is refused if they read different graphs.
 */
package hamcomp.input.tables;
