/** The commands and their options. Start at {@link io.lpbasis.cli.command.CommandRunner}. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli.command;
