/** Serves the Python package, which runs the commands in a child process. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli.python;
