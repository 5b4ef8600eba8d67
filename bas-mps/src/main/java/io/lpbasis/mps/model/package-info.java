/** Reads the outline of a model from MPS. */
package io.lpbasis.mps.model;
