/** Gurobi's BAS dialect, and its attribute file, which may contain a BAS file. */
package io.lpbasis.mps.dialect.gurobi;
