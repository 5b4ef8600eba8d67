/** What the commands print, for people and as JSON. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.cli.report;
