/** Finds the automorphism group by refinement and individualisation. */
package hamcomp.symmetry.group;
