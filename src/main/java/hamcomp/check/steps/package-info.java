/** The refutations other than {@code parity}, {@code grinberg} and {@code sat}. */
package hamcomp.check.steps;
