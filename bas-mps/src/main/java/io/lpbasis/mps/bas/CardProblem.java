package io.lpbasis.mps.bas;

/** A message about a word of a line. With {@code dropsWord}, the card is read without that word. */
record CardProblem(int word, String message, boolean dropsWord) implements CardResult {
    CardProblem(int word, String message) {
        this(word, message, false);
    }
}
