package io.lpbasis.mps.bas;

/** What comes of reading a line as a card: the card, or the reason why it is none. */
sealed interface CardResult permits Card, CardProblem {}
