/** The grammar of the CPLEX LP format. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.lp.cplex;
