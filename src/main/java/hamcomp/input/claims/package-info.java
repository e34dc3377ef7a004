/** Reads tables of claimed or computed values, in any of the formats that hamcomp writes. */
package hamcomp.input.claims;
