/** All that the 98 open census graphs need, and it uses only the JDK. Start with {@code Proof}. */
package hamcomp.check.core;
