/** Covers a group: finds its semiregular cyclic subgroups up to conjugacy. */
package hamcomp.symmetry.classes;
