/** Reads the outline of a model from MPS. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.model;
