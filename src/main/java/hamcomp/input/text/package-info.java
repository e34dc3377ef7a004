/** Lines, words and numbers, and what a grammar makes of them. */
package hamcomp.input.text;
