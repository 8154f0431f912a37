/** Finds the race in the shrunk schedule of a finding, and puts that into words. */
package dev.scissors.workbench.search.explain;
