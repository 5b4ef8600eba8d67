/** GLPK's solution file, which is also its basis file, and its printed report. */
package io.lpbasis.solvers.glpk;
