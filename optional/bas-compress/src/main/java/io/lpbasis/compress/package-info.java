/** The compression formats that the JDK lacks. */
package io.lpbasis.compress;
