package io.lpbasis.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a solver sees a model: a two-way mapping between the model's entries and the solver's, across both axes. A codec
 * states it once, in {@link Codec#view}. The core applies it forwards to a basis that is written, and backwards to one
 * that has been read.
 *
 * <p>An index is the model's. Where the user gave no model, only {@link #respell} and {@link #reverseRows} count.
 */
public final class SolverView {

    final String solver;

    /** By row, in the solver's order. */
    final Map<Integer, RangeColumn> rangeColumns = new LinkedHashMap<>();

    boolean reversesRows;

    private final @Nullable Model model;
    private final SolverViewAxis columns;
    private final SolverViewAxis rows;
    private final BiConsumer<String, SolverView> others;
    private final List<String> warnings = new ArrayList<>();

    /** {@code others} has the format of a name fill in a view. */
    SolverView(
            String solver,
            @Nullable Model model,
            @Nullable NameIndex columns,
            @Nullable NameIndex rows,
            BiConsumer<String, SolverView> others) {
        this.solver = solver;
        this.model = model;
        this.columns = new SolverViewAxis(columns);
        this.rows = new SolverViewAxis(rows);
        this.others = others;
    }

    /** Returns the model, if the user gave one. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the model if it has this {@link Model#format}, for which the solver has a reader with its own ways. */
    public Optional<Model> model(String format) {
        return model().filter(given -> given.format().equals(Optional.of(format)));
    }

    /** Says that the solver is that of another format, and sees a model as that one states, if it is at hand. */
    public void like(String format) {
        others.accept(format, this);
    }

    /** Says how the solver spells a name that has a blank. */
    public void respell(UnaryOperator<String> rule) {
        for (Axis axis : Axis.values()) {
            NameIndex names = on(axis).names;
            for (int i = 0; !names.allPlainAscii() && i < names.size(); i++) {
                String name = names.get(i).toString();
                // One with a control character is refused, and then as the user wrote it.
                if (name.contains(" ") && name.chars().noneMatch(Text::isControl)) {
                    rename(axis, i, rule.apply(name));
                }
            }
        }
    }

    /** Says that the solver reads and saves an entry under this name, in place of any other. */
    public void rename(Axis axis, int index, String name) {
        Text text = Text.of(name);
        if (on(axis).check(index) < on(axis).names.size()
                && on(axis).names.get(index).equals(text)) {
            on(axis).renamed.remove(index);
        } else {
            on(axis).renamed.put(index, text);
        }
    }

    /** Says that the solver drops every name, for this prefix and each entry's index from 0. */
    public void number(Axis axis, String prefix) {
        on(axis).numbered = true;
        for (int index = 0; index < on(axis).names.size(); index++) {
            rename(axis, index, prefix + index);
        }
    }

    /** Says that the solver may also save an entry under this name, such as one that it has cut. */
    public void alias(Axis axis, int index, String name) {
        on(axis).aliases.add(new SolverViewAxis.Alias(on(axis).check(index), Text.of(name)));
    }

    /** Says that the solver, if it was given no names at all, saves this prefix and each entry's index from 0. */
    public void mayNumber(Axis axis, String prefix) {
        on(axis).numberPrefix = prefix;
    }

    /** Says that the solver adds something like this to the names that it saves, and reads them without. */
    public void savesWith(Axis axis, Pattern addition) {
        on(axis).addition = addition;
    }

    /**
     * Says that the solver makes a ranged row an equality, and keeps its status in a column after the others. A second
     * call for a row gives an {@link #alias} of that column.
     *
     * @param reversed whether the column is at its lower bound when the row is at its upper one
     */
    public void rangeColumn(int row, String name, boolean reversed) {
        RangeColumn known = rangeColumns.get(rows.check(row));
        if (known == null) {
            int column = columns.names.size() + columns.added++;
            rangeColumns.put(row, new RangeColumn(row, column, reversed));
            columns.renamed.put(column, Text.of(name));
        } else {
            columns.aliases.add(new SolverViewAxis.Alias(known.column(), Text.of(name)));
        }
    }

    /** Says that the solver has entries that the model lacks, and what they are. A basis that names one is refused. */
    public void adds(Axis axis, String what) {
        on(axis).unmapped = solver + " counts the model's " + what + " as " + axis + "s, and bas does not";
    }

    /** Says that the solver lacks an entry. */
    public void omit(Axis axis, int index) {
        on(axis).omitted.set(on(axis).check(index));
    }

    /** Says that the solver calls an entry's lower bound upper, and the reverse. */
    public void swapSides(Axis axis, int index) {
        on(axis).swapped.set(on(axis).check(index));
    }

    /**
     * Says that the solver swaps the sides of every row, as when its slack is minus the row. That takes no model to
     * undo, so a basis that has been read has its rows the right way round already.
     */
    public void reverseRows() {
        reversesRows = true;
    }

    /** Gives the error for a file that would have to name an entry, which the solver has no way to refer to. */
    public void refuse(Axis axis, int index, String message) {
        on(axis).refusals.put(on(axis).check(index), message);
    }

    /** Gives the warning for a basis in which an entry is nonbasic. */
    public void doubt(Axis axis, int index, String message) {
        on(axis).nonbasicWarnings.put(on(axis).check(index), message);
    }

    /** Warns if the model has one of some traits, with which the solver solves another problem than is meant. */
    public void misreads(Trait... traits) {
        for (Trait trait : traits) {
            if (model != null && model.has(trait)) {
                misreads(trait.description);
            }
        }
    }

    /** Warns that the solver solves another problem than is meant, since the model has what these words say. */
    public void misreads(String what) {
        warnings.add(solver + " is known to misread a model like this, which has " + what
                + "; rewrite that part, or give the solver the model in another format");
    }

    SolverViewAxis on(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Gives the warnings that hold for a basis that has been applied to the model. */
    void reportWarnings(Basis applied, DiagnosticCollector problems) {
        warnings.forEach(problems::warn);
        for (Axis axis : Axis.values()) {
            StatusTable table = applied.statuses(axis).table;
            on(axis).nonbasicWarnings.forEach((index, message) -> {
                if (table.status(index) != Status.BASIC) {
                    problems.warn(table, index, message);
                }
            });
        }
    }
}
