/** The packings that the JDK lacks. */
package io.lpbasis.compress;
