/** LCF codes, the lines of a census, and tables of claimed or computed values. */
package hamcomp.input.census;
