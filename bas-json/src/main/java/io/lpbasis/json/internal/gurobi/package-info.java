/** Gurobi's JSON solution file. It is in this module because it needs Jackson. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.json.internal.gurobi;
