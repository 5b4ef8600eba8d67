/** The checks of the contracts. They need no JUnit, so that the command line can run them too. */
package io.lpbasis.testkit.internal;
