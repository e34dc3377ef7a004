/**
 * Readers and writers. {@link hamcomp.format.Graph6} and {@link hamcomp.format.Lcf} parse one
 * graph; {@link hamcomp.format.ItemReader} streams the graphs or results of files in any format;
 * {@link hamcomp.format.OutputFormat} writes results.
 */
package hamcomp.format;
