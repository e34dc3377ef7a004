/** The graph6 and sparse6 codes of nauty. {@link hamcomp.format.Graph6} is part of the API. */
package hamcomp.format;
