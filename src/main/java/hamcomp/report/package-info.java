/** Writes what was proved of a graph as text, JSON or CSV. */
package hamcomp.report;
