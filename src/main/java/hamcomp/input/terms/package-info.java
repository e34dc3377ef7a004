/** The values that GAP, Sage, Python, Magma and Mathematica print, and JSON. */
package hamcomp.input.terms;
