/** The dialects of BAS, one codec each. A solver that needs several classes has a package of its own. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.dialect;
