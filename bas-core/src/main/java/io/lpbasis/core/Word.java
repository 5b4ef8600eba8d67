package io.lpbasis.core;

/**
 * A word of an input: the characters between blanks, tabs and line ends.
 *
 * @param text the characters
 * @param line its line, from 1
 * @param column its column, from 1
 */
public record Word(Text text, int line, int column) {}
