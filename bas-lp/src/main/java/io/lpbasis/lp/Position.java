package io.lpbasis.lp;

/** A line and a column, both from 1. */
public record Position(int line, int column) {}
