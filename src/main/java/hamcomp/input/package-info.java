/** Turns files, folders and pipes into a stream of graphs or claims, each with its location. */
package hamcomp.input;
