/** Collects the errors, warnings and hints of one operation. */
package io.lpbasis.core.internal.diagnostics;
