/** Extend {@link io.lpbasis.testkit.CodecContract} to test a codec. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.testkit;
