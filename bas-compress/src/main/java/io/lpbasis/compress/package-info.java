/** The packings that Commons Compress reads for the core. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.compress;
