/** The one reader and the one writer of BAS. A {@code Dialect} tells them how a solver differs from the standard. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.bas;
