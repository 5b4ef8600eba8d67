/** The solution files of Gurobi and Xpress that have BAS cards, or go with them. */
package io.lpbasis.mps.solution;
