/** Budgets of time, work and memory. Running out of one proves nothing. */
package hamcomp.limit;
