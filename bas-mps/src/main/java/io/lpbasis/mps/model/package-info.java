/** Reads a model from MPS. */
package io.lpbasis.mps.model;
