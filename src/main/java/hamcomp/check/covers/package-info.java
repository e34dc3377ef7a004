/** The covers for groups that are too large to list. */
package hamcomp.check.covers;
