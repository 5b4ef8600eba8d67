/** The basis and solution files of HiGHS, GLPK and CPLEX, which list every row and column. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers;
