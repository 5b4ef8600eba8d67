/** BAS as Gurobi reads and writes it. */
package io.lpbasis.mps.dialect.gurobi;
