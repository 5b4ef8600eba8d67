/** Holds and checks the numbers of a solution file. */
package io.lpbasis.core.internal.values;
