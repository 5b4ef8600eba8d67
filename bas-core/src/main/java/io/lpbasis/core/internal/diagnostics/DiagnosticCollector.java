package io.lpbasis.core.internal.diagnostics;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.diagnostics.DiagnosticCollector.limitMessage;
import static io.lpbasis.core.internal.storage.Provenance.originOf;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.LineExcerpt;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the errors, warnings and hints of one operation on one file. Past the limit it only counts them. */
public final class DiagnosticCollector {
    public final BasisOrigin origin;
    public final ReportingSettings reporting;

    private final List<Diagnostic> listed = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private final Set<String> hints = new LinkedHashSet<>();
    private final List<Basis> patches = new ArrayList<>();
    private int errors;
    private int warnings;
    private int encodingWarnings;
    private int unlistedErrors;
    private int quoted;
    private @Nullable String dropped;

    public DiagnosticCollector(BasisOrigin origin, ReportingSettings reporting) {
        this.origin = origin;
        this.reporting = reporting;
    }

    /** Returns the front end's name for a setting. */
    public String nameOf(Setting setting) {
        return nameOf(setting, "");
    }

    public String nameOf(Setting setting, String value) {
        return reporting.settingNames().apply(setting, value);
    }

    public String askForModel() {
        return "pass the model with " + nameOf(Setting.MODEL);
    }

    public Model requireModel(@Nullable Model model) {
        if (model == null) {
            throw fail("this file has no names and follows the model's order; " + askForModel());
        }
        return model;
    }

    public int errors() {
        return errors;
    }

    public int warnings() {
        return warnings;
    }

    /** Returns whether there is an error or a warning, other than about the encoding. */
    public boolean doubtsContent() {
        return errors > 0 || warnings > encodingWarnings;
    }

    /** Returns whether further errors are only counted, so that a costly message would be wasted. */
    public boolean isFull() {
        return errors >= reporting.limits().diagnostics();
    }

    public boolean hasFailed() {
        return errors > 0 || (reporting.strict() && warnings > 0);
    }

    /**
     * Returns a negative number that stands for the columns of a patch; the one below it stands for its rows. An entry
     * that comes from the patch has that number for its line and its index in the patch for its column, so that a
     * message about it points into the patch's file. The numbers are far from -1, which parsers give for an unknown line.
     */
    public int markFor(Basis patch) {
        patches.add(patch);
        return Integer.MIN_VALUE + 2 * patches.size() - 1;
    }

    public void error(int line, int column, String message) {
        if (isFull()) {
            unlistedErrors++;
        } else {
            list(Severity.ERROR, line, column, message);
        }
        errors++;
    }

    public void error(AxisStorage table, int index, String message) {
        error(table.line(index), table.column(index), message);
    }

    public void error(String message) {
        error(0, 0, message);
    }

    public void warn(int line, int column, String message) {
        if (!warned.contains(message) && ++warnings <= reporting.limits().diagnostics()) {
            warned.add(message);
            list(Severity.WARNING, line, column, message);
        }
    }

    public void warnOfEncoding(int line, int column, String message) {
        encodingWarnings++;
        warn(line, column, message);
    }

    public void warn(AxisStorage table, int index, String message) {
        warn(table.line(index), table.column(index), message);
    }

    public void warn(String message) {
        warn(0, 0, message);
    }

    /** Records that the output lacks a part of the basis, such as "comments", which nothing else tells. */
    public void drop(String what) {
        dropped = what;
    }

    public Optional<String> dropped() {
        return Optional.ofNullable(dropped);
    }

    /** Keeps advice for the end, since it is only for a run that is right. */
    public void hint(String advice) {
        hints.add(advice);
    }

    /** Lists an error whatever the limit, since it is the reason for stopping. */
    public BasisException fail(int line, int column, String message) {
        errors++;
        list(Severity.ERROR, line, column, message);
        return new BasisException(withTotals());
    }

    public BasisException fail(String message) {
        return fail(0, 0, message);
    }

    public void admit(Text name, int entries, int line, int column) {
        Limits limits = reporting.limits();
        if (name.length() > limits.nameBytes()) {
            throw fail(line, column, limitMessage("this name is longer than", limits.nameBytes(), "bytes"));
        }
        if (entries > limits.entries()) {
            throw fail(line, column, limitMessage("there are more than", limits.entries(), "columns and rows"));
        }
    }

    /** Lets work go on after a warning that will fail it, so that the user hears of all of them. */
    public void throwIfErrors() {
        if (errors > 0) {
            throwIfFailed();
        }
    }

    public void throwIfFailed() {
        if (hasFailed()) {
            List<Diagnostic> diagnostics = withTotals();
            if (errors == 0) {
                diagnostics.add(about(
                        origin.name(),
                        Severity.ERROR,
                        nameOf(Setting.STRICT) + " makes a warning a failure; fix its cause, or turn that off"));
            }
            throw new BasisException(diagnostics);
        }
    }

    /** Ends the operation: throws if it has failed, and otherwise hands on its warnings and hints. */
    public void finish() {
        throwIfFailed();
        withTotals().forEach(reporting.warnings());
        giveHints();
    }

    public <T> T finish(T result) {
        finish();
        return result;
    }

    public void giveHints() {
        hints.forEach(reporting.hints());
    }

    public void quoteLines() {
        origin.quote(listed.subList(quoted, listed.size()));
        for (Basis patch : patches) {
            originOf(patch).quote(listed.subList(quoted, listed.size()));
        }
        quoted = listed.size();
    }

    public List<Diagnostic> listed() {
        quoteLines();
        // Such a comparator cannot be in the class-data archive, and making it takes a noticeable part of a short run.
        return listed.size() < 2
                ? List.copyOf(listed)
                : listed.stream()
                        .sorted(Comparator.comparingInt(DiagnosticCollector::order))
                        .toList();
    }

    /** By line, and then what is about the whole file. */
    private static int order(Diagnostic diagnostic) {
        return diagnostic.line() > 0 ? diagnostic.line() : Integer.MAX_VALUE;
    }

    private List<Diagnostic> withTotals() {
        List<Diagnostic> all = new ArrayList<>(listed());
        if (warnings > warned.size()) {
            all.add(about(origin.name(), Severity.WARNING, unlisted(warnings - warned.size(), warnings, "warnings")));
        }
        if (unlistedErrors > 0) {
            all.add(about(origin.name(), Severity.ERROR, unlisted(unlistedErrors, errors, "errors")));
        }
        return all;
    }

    private static String unlisted(int count, int total, String what) {
        return count + " more " + what + " are not listed, of " + total + " in all";
    }

    /** Returns a diagnostic about a whole file, or about none if the name is empty. */
    public static Diagnostic about(String file, Severity severity, String message) {
        return new Diagnostic(severity, file, 0, 0, message, "", 0);
    }

    private void list(Severity severity, int line, int column, String message) {
        long mark = (long) line - Integer.MIN_VALUE;
        if (mark >= 2L * patches.size()) {
            listed.add(at(origin, severity, Math.max(line, 0), line < 0 ? 0 : column, message));
            return;
        }
        Basis patch = patches.get((int) mark / 2);
        AxisStorage entries = CORE.table(patch.statuses(mark % 2 == 0 ? Axis.ROW : Axis.COLUMN));
        listed.add(at(originOf(patch), severity, entries.line(column), entries.column(column), message));
    }

    private static Diagnostic at(BasisOrigin file, Severity severity, int line, int column, String message) {
        LineExcerpt excerpt = file.excerpt(line, column);
        return new Diagnostic(severity, file.name(), line, column, message, excerpt.text(), excerpt.caret());
    }

    public static String limitMessage(String what, long limit, String unit) {
        return what + " the limit of " + limit + " " + unit + "; check that this is the right file";
    }
}
