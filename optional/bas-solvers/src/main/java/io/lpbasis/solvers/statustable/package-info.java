/** A basis as a table of statuses, in CSV or TSV. */
package io.lpbasis.solvers.statustable;
