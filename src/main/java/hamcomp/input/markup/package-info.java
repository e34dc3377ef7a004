/** Formats that mark their parts with keywords: DOT, GML, GraphML, DIMACS and TSPLIB. */
package hamcomp.input.markup;
