/** Orbits and stabilisers of points, in a group whose strong generators are known. */
package hamcomp.symmetry.chain;
