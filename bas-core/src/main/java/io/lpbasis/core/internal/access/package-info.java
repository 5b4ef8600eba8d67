/** The one way from the engine to the hidden members of the public types. */
package io.lpbasis.core.internal.access;
