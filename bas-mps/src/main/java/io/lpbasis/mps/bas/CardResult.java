package io.lpbasis.mps.bas;

/** The result of parsing a line as a card: the card, or the reason why it is not one. */
sealed interface CardResult permits Card, CardProblem {}
