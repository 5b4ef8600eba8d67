/** Gurobi's JSON solution file. It is in this module because it needs Jackson. */
package io.lpbasis.json.internal.gurobi;
