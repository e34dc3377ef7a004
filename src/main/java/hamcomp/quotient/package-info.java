/** The voltage graph of a semiregular automorphism, and lifting its tours. */
package hamcomp.quotient;
