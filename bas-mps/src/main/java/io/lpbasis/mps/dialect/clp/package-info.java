/** BAS as Clp and Cbc read and write it. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.dialect.clp;
