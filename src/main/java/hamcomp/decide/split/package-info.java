/** Finds a tour part by part, where cuts of two links hold the parts together. */
package hamcomp.decide.split;
