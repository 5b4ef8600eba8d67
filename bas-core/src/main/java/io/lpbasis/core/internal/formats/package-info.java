/** Finds the installed formats, chooses one for an input or an output, and calls its codec. */
package io.lpbasis.core.internal.formats;
