/**
 * Reads, edits, checks, compares and writes LP bases.
 *
 * <p>A program needs {@link io.lpbasis.core.Bas} and {@link io.lpbasis.core.Basis}. A new format implements {@link
 * io.lpbasis.core.Codec}.
 *
 * <p>Builders, and the objects that a codec is handed for one call, belong to one thread. Everything else is immutable
 * and can be shared.
 */
@org.jspecify.annotations.NullMarked
package io.lpbasis.core;
