/** The basis files of HiGHS and GLPK, which list every row and column. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers;
