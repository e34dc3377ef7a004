/** Shrinks a voltage graph across small cuts, keeping the sums of its tours. */
package hamcomp.quotient.contraction;
