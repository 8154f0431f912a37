/** Runs one schedule again with a part changed or left out, and finds the same steps in both runs. */
package dev.scissors.workbench.search.experiment;
