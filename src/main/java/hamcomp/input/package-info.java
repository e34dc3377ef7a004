/**
 * Turns the arguments of a command into a stream of graphs or claims, each with its location and
 * index. This package chooses the grammar of a file; those below it hold the grammars.
 */
package hamcomp.input;
