/** The one reader and the one writer of BAS. A {@code Dialect} tells them how a solver differs from the standard. */
package io.lpbasis.mps.bas;
