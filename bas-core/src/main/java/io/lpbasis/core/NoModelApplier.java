package io.lpbasis.core;

/** Leaves a basis as it is, for a run that has no model. */
record NoModelApplier(DiagnosticCollector problems) implements BasisApplier {}
