/** The PUNCH and DUMP files of MINOS and SNOPT. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.dialect.minos;
