/** Finds the semiregular cyclic subgroups of a group, up to conjugacy; see docs/groups.md. */
package hamcomp.symmetry.classes;
