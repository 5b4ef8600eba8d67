/** The XML solution file of CPLEX. */
package io.lpbasis.solvers.cplex;
