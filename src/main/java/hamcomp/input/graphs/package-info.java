/**
 * The grammars of graph files, one a file. A grammar accounts for every line and checks what its
 * format promises. A signature sends a file to one grammar; plain text is offered to several, and
 * is refused if they read different graphs.
 */
package hamcomp.input.graphs;
