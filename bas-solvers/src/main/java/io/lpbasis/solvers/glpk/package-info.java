/** GLPK's solution file, which is also its basis file, and its printed report. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers.glpk;
