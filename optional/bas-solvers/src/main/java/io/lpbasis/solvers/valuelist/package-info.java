/** Plain lists of names and values, from solvers and from spreadsheets. */
package io.lpbasis.solvers.valuelist;
