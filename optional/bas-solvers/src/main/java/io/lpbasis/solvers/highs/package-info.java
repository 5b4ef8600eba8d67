/** The basis files and solution files of HiGHS. */
package io.lpbasis.solvers.highs;
