/** The command line. It parses arguments, calls the library and prints; none of it is API. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli;
