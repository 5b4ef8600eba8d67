package io.lpbasis.lp;

/** A line and a column, both from 1. */
public record Place(int line, int column) {}
