/** Matches the names of a basis to a model, and maps its statuses between the solver's entries and the model's. */
package io.lpbasis.core.internal.matching;
