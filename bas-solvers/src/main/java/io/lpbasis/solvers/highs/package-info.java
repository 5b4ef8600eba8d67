/** The basis files and solution files of HiGHS. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers.highs;
