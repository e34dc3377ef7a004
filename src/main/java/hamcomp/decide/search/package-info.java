/** Backtracking and local search for a tour that lifts. */
package hamcomp.decide.search;
