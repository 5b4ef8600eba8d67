/** Gurobi's BAS dialect, and its attribute file, which may contain a BAS file. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.dialect.gurobi;
