/** Vertex orders and decompositions in which few vertices are open at a time. */
package hamcomp.quotient.ordering;
