/** The packings that the JDK lacks. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.compress;
