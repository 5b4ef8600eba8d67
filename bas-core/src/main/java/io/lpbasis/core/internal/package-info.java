/** Machinery that knows nothing of bases. Not API, even on the class path. */
package io.lpbasis.core.internal;
