/** The grammar of the CPLEX LP format. */
package io.lpbasis.lp.cplex;
