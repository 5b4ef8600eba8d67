/** Machinery that knows nothing of bases. Not API, even on the class path. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.core.internal;
