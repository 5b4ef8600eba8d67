/** The PUNCH and DUMP files of MINOS and SNOPT. */
package io.lpbasis.mps.dialect.minos;
