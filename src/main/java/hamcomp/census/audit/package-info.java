/** Judges published claims by solving each graph and checking the certificate of the result. */
package hamcomp.census.audit;
