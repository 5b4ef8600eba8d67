/** What a {@link io.lpbasis.core.Bas} has been set to, which the steps of a run read. */
package io.lpbasis.core.internal.settings;
