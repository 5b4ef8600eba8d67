/** What the cards of a basis and of a model have in common. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.mps.card;
