/**
 * For each format a reader, a lexer and a parser. Both parsers gather {@code Terms} into one kind of {@code Sketch}.
 */
@org.jspecify.annotations.NullMarked
package io.lpbasis.lp;
