/** Searches that work piece by piece. See docs/pieces.md. */
package hamcomp.decide.pieces;
