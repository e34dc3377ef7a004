/**
 * The certificate checker, which uses only the JDK. This package is its front end, the argument is
 * in {@code core}, and {@code docs/certificates.md} gives an order to read it in.
 */
package hamcomp.check;
