/** The grammar of lp_solve's LP format. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.lp.lpsolve;
