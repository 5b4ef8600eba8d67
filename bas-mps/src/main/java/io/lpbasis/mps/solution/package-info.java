/** The solution files of Gurobi and Xpress that need their solver's dialect of BAS, for its cards or its view. */
package io.lpbasis.mps.solution;
