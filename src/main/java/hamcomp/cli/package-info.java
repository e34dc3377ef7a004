/** The commands and their options. The work is done elsewhere. */
package hamcomp.cli;
