/**
 * The argument of a certificate from top to bottom, with all that the certificates of the open
 * census graphs need: the group, {@code cover list}, {@code parity} and {@code grinberg}. It uses
 * no other package of the checker. Start with {@code Proof}.
 */
package hamcomp.check.core;
