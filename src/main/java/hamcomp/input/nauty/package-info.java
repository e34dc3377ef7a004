/** What nauty and plantri write, and the LCF codes that may stand among graph6 lines. */
package hamcomp.input.nauty;
