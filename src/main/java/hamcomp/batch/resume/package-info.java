/** The journal beside an output file, which lets a run resume and shards merge. */
package hamcomp.batch.resume;
