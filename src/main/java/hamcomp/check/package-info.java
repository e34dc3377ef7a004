/**
 * The certificate checker. It uses only the JDK, and is all that must be trusted. Start with {@code
 * Checker}; {@code docs/certificates.md} specifies each step and gives an order to read the rest
 * in.
 */
package hamcomp.check;
