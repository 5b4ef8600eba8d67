/** Applies patches, and finds the differences of bases. Start at {@link io.lpbasis.core.internal.patch.Patches}. */
package io.lpbasis.core.internal.patch;
