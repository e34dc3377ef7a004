/** The front door of the library: the descent through the orders that finds kappa. */
package hamcomp.compression;
