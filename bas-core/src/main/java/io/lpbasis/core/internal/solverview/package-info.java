/** Holds what a codec has declared about how its solver sees a model. */
package io.lpbasis.core.internal.solverview;
