/** Stabiliser chains of a group whose strong generators are known, and their point stabilisers. */
package hamcomp.symmetry.chain;
