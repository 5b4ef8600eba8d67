/** Plain lists of names and values, from solvers and from spreadsheets. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers.valuelist;
