package io.lpbasis.core.internal.pipeline;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.storage.Provenance.originOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.NoBreakSpaces;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.PluginInvoker;
import io.lpbasis.core.internal.formats.SolverViews;
import io.lpbasis.core.internal.matching.BasisValidator;
import io.lpbasis.core.internal.matching.ModelToSolverMapper;
import io.lpbasis.core.internal.matching.RowSideConverter;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.Provenance;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a basis to what the target format can hold. It drops the rest with a warning, or reports an error if the
 * meaning would change.
 */
record FeatureFilter(Settings settings, Codec target, DiagnosticCollector problems) {
    private static final double PRINTED_PRECISION = 1e-5;

    /** Takes a basis that has been applied to the model, if there is one. */
    Basis filter(Basis given) {
        Model model = settings.model;
        boolean isDifference = CORE.provenance(given).isDifference();
        if (has(Feature.DOCUMENT)) {
            return model == null || settings.full ? given : given.patch();
        }
        if (isDifference && !has(Feature.PATCHES)) {
            throw problems.fail(format() + " holds only whole bases, and a patch must say what went back to the "
                    + "standard status; use one of " + formatsForPatches());
        }
        boolean everything = has(Feature.LISTS_EVERYTHING) || has(Feature.POSITIONAL);
        Basis basis = given;
        DeclaredView view = model == null
                ? new SolverViews(settings.formats)
                        .view(target, CORE.table(basis.columns()).names, CORE.table(basis.rows()).names)
                : new SolverViews(settings.formats).view(target, model);
        if (model != null) {
            basis = RowSideConverter.convert(withoutOldValues(basis, model), rowSides(basis), model);
            Basis sided = basis;
            PluginInvoker.call(target, () -> target.doubt(sided, model)).ifPresent(problems::warn);
            view.reportWarnings(basis, problems);
            for (Axis axis : Axis.values()) {
                String unmapped = view.on(axis).unmapped;
                if (unmapped != null) {
                    problems.warn(
                            unmapped + ", so it may have to pivot; make them ordinary " + axis + "s in the model");
                }
            }
        } else {
            requireNoNeedOfModel(basis);
        }
        if (!has(Feature.PATCHES)) {
            checkCount(basis);
        } else if (!settings.canonical && !isDifference) {
            given.dialect().ifPresent(this::hintThatDialectIsDropped);
        }
        boolean asGiven = model == null && has(Feature.PATCHES);
        // A solver that starts between bounds needs the values of the basic rows, which the smallest patch leaves out.
        boolean needsRowValues = has(Feature.STARTS_FROM_VALUES) && has(Feature.ROW_VALUES) && isSuperbasic(basis);
        boolean smallest = basis.isComplete() && !everything && !settings.full && !asGiven && !needsRowValues;
        basis = new ModelToSolverMapper(view, smallest, everything, problems).map(basis);
        CharsetEncoder encoder = settings.charsetOf(target, basis).newEncoder();
        for (Axis axis : Axis.values()) {
            checkStatuses(axis, basis.statuses(axis));
            if (!has(Feature.POSITIONAL) && !basis.statuses(axis).hasPlainNames()) {
                checkNames(axis, CORE.table(basis.statuses(axis)), encoder);
            }
        }
        problems.throwIfFailed();
        return withoutUnsupportedParts(basis, encoder);
    }

    /** A value that is not its column's bound is from before an edit. A solver would start from it. */
    private Basis withoutOldValues(Basis basis, Model model) {
        AxisStorage columns = CORE.table(basis.columns());
        IntPredicate isOld = index -> {
            Status status = columns.status(index);
            double bound = status == Status.LOWER ? model.lower(Axis.COLUMN, index) : model.upper(Axis.COLUMN, index);
            return (status == Status.LOWER || status == Status.UPPER)
                    && Math.abs(columns.value(index) - bound) > PRINTED_PRECISION * (1 + Math.abs(bound));
        };
        boolean givesValues = basis.columns().hasValues() && has(Feature.COLUMN_VALUES) && !has(Feature.PATCHES);
        if (!givesValues || columns.indexesOf(isOld).length == 0) {
            return basis;
        }
        problems.hint("the value of a nonbasic column is dropped where it is not the bound that the status names");
        return CORE.build(basis.toBuilder(), columns.withValuesOf(isOld.negate()), CORE.table(basis.rows()));
    }

    private String formatsForPatches() {
        return settings.formats.codecs.stream()
                .filter(codec -> codec.canWrite() && FormatRegistry.holdsPatches(codec))
                .map(Codec::name)
                .collect(joining(", "));
    }

    private void hintThatDialectIsDropped(String solver) {
        problems.hint("the dialect is dropped, since " + format() + " has no place for that; go back with "
                + problems.nameOf(Setting.OUTPUT_FORMAT, solver) + " and no model, or write the table with "
                + problems.nameOf(Setting.MODEL) + ", so that it suits any solver");
    }

    private RowSides rowSides(Basis basis) {
        return has(Feature.PATCHES) ? basis.rowSides() : target.rowSides();
    }

    private void requireNoNeedOfModel(Basis basis) {
        String reason = null;
        if (has(Feature.POSITIONAL)) {
            reason = format() + " has no names and follows the model's order";
        } else if (has(Feature.LISTS_EVERYTHING) && !basis.isComplete()) {
            reason = format() + " lists every row and column, and "
                    + (settings.canonical ? "the canonical form" : "this basis") + " is a patch";
        } else if (basis.rowSides() != rowSides(basis)
                && basis.rows().count(Status.BASIC) < basis.rows().size()) {
            reason = "this basis has '" + basis.rowSides() + "' row sides and " + format() + " has '"
                    + target.rowSides() + "', and converting them needs the model";
        }
        if (reason != null) {
            throw problems.fail(reason + "; " + problems.askForModel());
        }
    }

    private void checkCount(Basis basis) {
        if (basis.surplus() < 0 || (basis.surplus() > 0 && !has(Feature.UNPAIRED_BASICS))) {
            problems.error(BasisValidator.describeImbalance(basis) + ", which " + format() + " cannot hold; "
                    + BasisValidator.MAKE_EQUAL);
        } else if (basis.surplus() > 0 && !BasisValidator.allowsSurplus(basis, settings.formats)) {
            problems.warn(BasisValidator.noLpBasis(basis));
        }
    }

    private void checkStatuses(Axis axis, Statuses statuses) {
        if (has(Feature.SUPERBASIC) || statuses.count(Status.SUPERBASIC) == 0) {
            return;
        }
        for (int i = 0; i < statuses.size(); i++) {
            if (statuses.statusAt(i) == Status.SUPERBASIC) {
                String advice = "put it at a bound, or use " + problems.nameOf(Setting.MODEL) + " if it has no bounds";
                refuse(CORE.table(statuses), i, axis + " " + statuses.nameAt(i).quoted() + " is superbasic", advice);
            }
        }
    }

    private void checkNames(Axis axis, AxisStorage table, CharsetEncoder encoder) {
        for (int i = 0; i < table.size(); i++) {
            String name = table.names.get(i).toString();
            String problem = encoder.canEncode(name) ? nameProblem(name) : "is not in " + encoder.charset();
            if (problem != null) {
                String subject = "the " + axis + " name " + Text.quote(name) + " " + problem;
                refuse(table, i, subject, "rename it, in the model too");
            }
        }
    }

    private void refuse(AxisStorage table, int index, String what, String advice) {
        problems.error(table, index, what + ", which " + format() + " cannot hold; " + advice);
    }

    private @Nullable String nameProblem(String name) {
        if (name.isEmpty()) {
            return "is empty";
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Text.isControl(c)) {
                return "has a line break or control character";
            } else if ((c == NoBreakSpaces.CHARACTER && !keepsNoBreakSpaces(name))
                    || (c == ' ' && !has(Feature.BLANKS_IN_NAMES))) {
                return c == ' ' ? "has a blank" : "has a no-break space";
            }
        }
        return null;
    }

    /** The solver has such a name from the model, and with the model bas can read it back. */
    private boolean keepsNoBreakSpaces(String name) {
        return settings.model != null && name.equals(NoBreakSpaces.keepOnlyInWords(name));
    }

    /** Returns the basis with no more than the format holds. */
    private Basis withoutUnsupportedParts(Basis basis, CharsetEncoder encoder) {
        Basis.Builder result = CORE.setProvenance(Basis.builder(), new Provenance(originOf(basis)))
                .dialect(basis.dialect().orElse(null))
                .encoding(basis.encoding().orElse(null))
                .rowSides(rowSides(basis))
                .complete(basis.isComplete());
        AxisStorage columns = values(basis, Axis.COLUMN);
        AxisStorage rows = values(basis, Axis.ROW);
        copyHeader(basis, result, encoder);
        if (!basis.comments().isEmpty() && keeps(Feature.COMMENTS, "the comments are", hasOnlySolverComments(basis))) {
            result.comments(commentLines(basis.comments(), encoder));
        }
        return CORE.build(result, columns, rows);
    }

    /** Solvers fill in the header unasked, so nearly every hand-over drops some of it, and that is only a hint. */
    private void copyHeader(Basis basis, Basis.Builder result, CharsetEncoder encoder) {
        Model model = settings.model;
        Set<String> dropped = new LinkedHashSet<>();
        basis.name().ifPresent(name -> {
            if (has(Feature.NAME)) {
                result.name(oneLine(name, "the name", encoder));
            } else if (model == null || !isKnownAs(model, name)) {
                dropped.add("name");
            }
        });
        if (has(Feature.ITERATIONS)) {
            basis.iterations().ifPresent(result::iterations);
        } else if (basis.iterations().isPresent()) {
            dropped.add("iterations");
        }
        for (Axis axis : Axis.values()) {
            if (has(Feature.COUNTS)) {
                basis.statedCount(axis).ifPresent(count -> result.statedCount(axis, count));
            } else if (basis.statedCount(axis).isPresent() && model == null && !basis.isComplete()) {
                dropped.add("counts");
            }
        }
        if (basis.encoding().isPresent() && model == null && encoder.charset().equals(UTF_8)) {
            dropped.add("encoding");
        }
        if (!dropped.isEmpty()) {
            problems.hint(loss("part of the header (" + String.join(", ", dropped) + ") is"));
        }
    }

    /** Returns whether a title is one that solvers give to a model: its name, its objective's or its file's. */
    private static boolean isKnownAs(Model model, String title) {
        String fileName = CORE.storage(model)
                .file()
                .map(path -> String.valueOf(path.getFileName()))
                .orElse("");
        return model.name().equals(Optional.of(title))
                || (!model.freeRows().isEmpty()
                        && title.equals(model.freeRows().get(0).name().toString()))
                || (!fileName.isEmpty() && (title.endsWith(fileName) || fileName.startsWith(title + ".")));
    }

    private static boolean isSuperbasic(Basis basis) {
        return basis.columns().count(Status.SUPERBASIC) + basis.rows().count(Status.SUPERBASIC) > 0;
    }

    private AxisStorage values(Basis basis, Axis axis) {
        AxisStorage table = CORE.table(basis.statuses(axis));
        if (!basis.statuses(axis).hasValues()) {
            return table;
        }
        boolean isVertex = basis.surplus() == 0 && !isSuperbasic(basis);
        // At a vertex the values follow from the basis and the model.
        boolean redundant = isVertex && settings.model != null;
        Feature feature = axis == Axis.ROW ? Feature.ROW_VALUES : Feature.COLUMN_VALUES;
        if (!keeps(feature, "the " + axis + "s' values are", redundant)
                || (redundant && has(Feature.STARTS_FROM_VALUES))) {
            return table.withoutValues();
        }
        IntPredicate isLeftOver = index -> table.status(index) == Status.LOWER && !Double.isNaN(table.value(index));
        boolean mayBeEdited = has(Feature.STARTS_FROM_VALUES) && settings.model == null && axis == Axis.COLUMN;
        if (mayBeEdited && table.indexesOf(isLeftOver).length > 0) {
            problems.hint("a column at its lower bound has a value, which shows an edit, so old values are dropped; "
                    + "after other edits, " + problems.askForModel());
            return table.withValuesOf(index -> !isVertex && !isLeftOver.test(index));
        }
        return table;
    }

    private boolean hasOnlySolverComments(Basis basis) {
        return basis.comments().stream().allMatch(settings.formats::isSolverComment);
    }

    private boolean keeps(Feature feature, String what, boolean knownAnyway) {
        if (!has(feature) && !knownAnyway) {
            problems.warn(loss(what));
            problems.drop(feature == Feature.COMMENTS ? "comments" : "values");
        }
        return has(feature);
    }

    private String loss(String what) {
        return what + " dropped, since " + format() + " has no place for that; keep the input if you need it";
    }

    private List<String> commentLines(List<String> comments, CharsetEncoder encoder) {
        List<String> lines = new ArrayList<>();
        for (String comment : comments) {
            if (comment.indexOf('\n') < 0 && comment.indexOf('\r') < 0) {
                lines.add(oneLine(comment, "a comment", encoder));
            } else {
                problems.warn("a comment with line breaks is written as several; split it yourself to be sure how");
                comment.lines().forEach(line -> lines.add(oneLine(line, "a comment", encoder)));
            }
        }
        return lines;
    }

    /** Replaces with a blank each character that ends a line, controls a terminal, or is missing from the encoding. */
    private String oneLine(String text, String what, CharsetEncoder encoder) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean fits = c == '\t' || (!Text.isControl(c) && (c < 0x80 || encoder.canEncode(Character.toString(c))));
            line.appendCodePoint(fits ? c : ' ');
        });
        if (!text.contentEquals(line)) {
            problems.warn(what + " has characters that " + format() + " cannot hold, which become blanks; remove them");
        }
        return line.toString();
    }

    private boolean has(Feature feature) {
        return FormatRegistry.has(target, feature);
    }

    private String format() {
        return "the " + target.name() + " format";
    }
}
