/**
 * Turns files, folders, archives and pipes into lines, and those into a stream of graphs or claims,
 * each with its location and index. The grammars are in the packages below.
 */
package hamcomp.input;
