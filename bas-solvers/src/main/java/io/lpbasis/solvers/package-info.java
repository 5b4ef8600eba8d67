/** The basis files that list every row and column, and the solution files that hold statuses or values. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers;
