/** Writes the evidence behind a result as a certificate. */
package hamcomp.certificate;
