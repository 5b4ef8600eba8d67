/** The document, and its two codecs. Not API, even on the class path. */
package io.lpbasis.json.internal;
