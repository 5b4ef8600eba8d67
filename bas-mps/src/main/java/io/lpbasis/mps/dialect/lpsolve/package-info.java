/** BAS as lp_solve reads and writes it. */
package io.lpbasis.mps.dialect.lpsolve;
