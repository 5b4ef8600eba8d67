/** The document, and its two codecs. Not API, even on the class path. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.json.internal;
