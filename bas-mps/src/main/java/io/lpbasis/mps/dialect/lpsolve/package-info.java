/** BAS as lp_solve reads and writes it. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.dialect.lpsolve;
