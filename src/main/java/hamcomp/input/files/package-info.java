/** Walks directories and archives, and undoes compression and wide encodings. */
package hamcomp.input.files;
