/** BAS as Xpress reads and writes it. */
package io.lpbasis.mps.dialect.xpress;
