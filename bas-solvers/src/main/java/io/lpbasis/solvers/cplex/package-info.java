/** The XML solution file of CPLEX. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers.cplex;
