/** Builds graphs from labels, and checks what their files promise. A label is its text. */
package hamcomp.input.graphs;
