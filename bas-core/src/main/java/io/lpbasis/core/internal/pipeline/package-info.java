/** Takes an input through the other packages to an output. Start at {@link io.lpbasis.core.internal.pipeline.Pipeline}. */
package io.lpbasis.core.internal.pipeline;
