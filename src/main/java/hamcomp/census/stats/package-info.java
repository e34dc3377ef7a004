/** Statistics of the compression factors in a results file. */
package hamcomp.census.stats;
