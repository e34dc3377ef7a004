/** Summarises and plots files of results. */
package hamcomp.stats;
