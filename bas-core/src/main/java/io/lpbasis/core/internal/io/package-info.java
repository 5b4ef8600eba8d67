/** The streams behind a codec's input and output. They enforce the limits, and know no format. */
package io.lpbasis.core.internal.io;
