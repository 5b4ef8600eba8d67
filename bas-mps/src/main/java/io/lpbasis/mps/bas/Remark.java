package io.lpbasis.mps.bas;

/** A message about a word of a line. */
record Remark(int word, String message) implements Parsed {}
