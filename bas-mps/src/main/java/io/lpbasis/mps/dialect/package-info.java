/** The dialects of BAS, one codec each. A solver that needs several classes has a package of its own. */
package io.lpbasis.mps.dialect;
