/** Short reasons why no tour lifts. These methods can only say no. */
package hamcomp.decide.obstruction;
