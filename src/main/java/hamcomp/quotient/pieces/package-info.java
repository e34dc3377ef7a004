/** The pieces of a voltage graph: sets behind cuts of two or three links. See docs/pieces.md. */
package hamcomp.quotient.pieces;
