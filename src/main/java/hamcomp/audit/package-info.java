/** Puts certificates and published claims before the checker. */
package hamcomp.audit;
