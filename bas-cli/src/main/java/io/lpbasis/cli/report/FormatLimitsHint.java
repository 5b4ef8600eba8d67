package io.lpbasis.cli.report;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Tells the author of a format what bas will refuse or drop on its behalf, since the contract passes either way. */
record FormatLimitsHint(Codec codec, Bas bas) {
    private static final Map<Feature, String> REFUSED = Map.of(
            Feature.SUPERBASIC, "superbasic entries",
            Feature.UNPAIRED_BASICS, "unpaired basic columns",
            Feature.BLANKS_IN_NAMES, "names with blanks",
            Feature.PATCHES, "patches");

    private static final Map<Feature, String> DROPPED = Map.of(
            Feature.NAME, "the title",
            Feature.ITERATIONS, "iterations",
            Feature.COUNTS, "counts",
            Feature.COMMENTS, "comments",
            Feature.COLUMN_VALUES, "column values",
            Feature.ROW_VALUES, "row values");

    Optional<String> text() {
        List<String> limits = new ArrayList<>();
        addIfAny(limits, "needs --model for ", basesThatNeedModel());
        addIfAny(limits, "refuses ", lacking(REFUSED));
        addIfAny(limits, "drops ", lacking(DROPPED));
        return has(Feature.DOCUMENT) || limits.isEmpty()
                ? Optional.empty()
                : Optional.of(codec.name() + " " + String.join(". It ", limits) + ". To hold more, override features");
    }

    private String basesThatNeedModel() {
        if (has(Feature.POSITIONAL) || has(Feature.LISTS_EVERYTHING)) {
            return has(Feature.POSITIONAL) ? "every basis" : "a basis that does not list everything";
        }
        String solvers = bas.codecs().stream()
                .filter(other -> other.canWrite() && other.rowSides() != codec.rowSides())
                .map(Codec::name)
                .collect(joining(", "));
        return has(Feature.PATCHES) || solvers.isEmpty() ? "" : "a basis with other row sides, as from " + solvers;
    }

    private String lacking(Map<Feature, String> parts) {
        Map<Feature, String> lacking = new TreeMap<>(parts);
        lacking.keySet().removeAll(codec.features());
        if (has(Feature.POSITIONAL)) {
            lacking.remove(Feature.BLANKS_IN_NAMES);
        }
        if (has(Feature.PATCHES)) {
            lacking.remove(Feature.UNPAIRED_BASICS);
        }
        return String.join(", ", lacking.values());
    }

    private static void addIfAny(List<String> limits, String verb, String what) {
        if (!what.isEmpty()) {
            limits.add(verb + what);
        }
    }

    private boolean has(Feature feature) {
        return codec.features().contains(feature);
    }
}
