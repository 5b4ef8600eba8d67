package io.lpbasis.core.internal.matching;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;

/** Leaves a basis as it is, for a run that has no model. */
record NoModelApplier(DiagnosticCollector problems) implements BasisApplier {}
