/** What optional covers and refutations share, and the core does not need. */
package hamcomp.check.common;
