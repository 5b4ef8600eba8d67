/** Xpress's BAS dialect, and its .slx solution file, which has the same kind of cards. */
package io.lpbasis.mps.dialect.xpress;
