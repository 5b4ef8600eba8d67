/** A sparse LU factorisation that reveals rank. It knows nothing of LPs. Not API, even on the class path. */
package io.lpbasis.analysis.internal;
