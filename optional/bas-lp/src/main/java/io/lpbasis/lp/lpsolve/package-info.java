/** The grammar of lp_solve's LP format. */
package io.lpbasis.lp.lpsolve;
