/** The solution files that need one class each, and the checks on lines that all readers in this module share. */
package io.lpbasis.solvers;
