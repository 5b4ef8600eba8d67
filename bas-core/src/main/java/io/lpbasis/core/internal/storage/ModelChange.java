package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Overlap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** How a model differs from the one that a file was saved for. {@link Overlap} explains each part. */
public record ModelChange(
        Map<Axis, List<String>> dropped,
        Map<Axis, List<String>> added,
        BitSet maybeNew,
        int savedBasics,
        OptionalInt savedValues) {}
