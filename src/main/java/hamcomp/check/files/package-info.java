/** Says what is wrong with a file that has been refused. No proof rests on this package. */
package hamcomp.check.files;
