package io.lpbasis.core;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** How a model differs from the one that a file was saved for. {@link Overlap} explains each part. */
record ModelChange(
        Map<Axis, List<String>> dropped,
        Map<Axis, List<String>> added,
        BitSet maybeNew,
        int savedBasics,
        OptionalInt savedValues) {}
