/**
 * Extend {@link io.lpbasis.testkit.CodecContract}, {@link io.lpbasis.testkit.SolutionContract} or {@link
 * io.lpbasis.testkit.ModelReaderContract} to test a format. Each runs in a heap of 512 MB.
 */
@org.jspecify.annotations.NullMarked
package io.lpbasis.testkit;
