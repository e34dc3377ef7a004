/** Plots of a census and drawings of a symmetric cycle. */
package hamcomp.picture;
