/** What the cards of a basis and of a model have in common. */
package io.lpbasis.mps.card;
