/** The solution files that need one class each, and the checks on lines that all readers in this module share. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.solvers;
