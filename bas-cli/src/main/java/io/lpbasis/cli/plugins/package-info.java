/** Loads plug-ins from jars and from source files. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli.plugins;
