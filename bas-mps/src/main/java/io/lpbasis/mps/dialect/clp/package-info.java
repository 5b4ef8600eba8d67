/** BAS as Clp and Cbc read and write it. */
package io.lpbasis.mps.dialect.clp;
