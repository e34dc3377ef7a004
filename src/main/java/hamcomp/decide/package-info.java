/** What every method that decides whether a tour lifts has in common. */
package hamcomp.decide;
