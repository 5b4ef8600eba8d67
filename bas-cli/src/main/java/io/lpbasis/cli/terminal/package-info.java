/** The streams of a command, and whoever is at their other end. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli.terminal;
