/** The BAS format: one reader, one writer, and a small description of each dialect. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.bas;
