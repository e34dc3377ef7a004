/** Runs a job over a stream of graphs on several threads, and keeps the order of the input. */
package hamcomp.batch;
