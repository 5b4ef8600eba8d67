package io.lpbasis.core;

import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.solverview.RangeColumn;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Describes how a solver sees a model: the names that it changes, the entries that it drops or adds, and the bounds
 * that it swaps.
 *
 * <pre>{@code
 * abstract class MySolver implements SimpleCodec {
 *     public void view(SolverView view) {
 *         view.respell(name -> name.replace(' ', '_'));
 *         view.model().ifPresent(model -> {
 *             model.unnamedRows().forEach(row -> view.rename(Axis.ROW, row, "R" + row));
 *             model.unusedColumns().forEach(column -> view.omit(Axis.COLUMN, column));
 *         });
 *     }
 * }
 * }</pre>
 *
 * <p>A codec fills in the view once, in {@link Codec#view}. The core applies it to each basis that is written, and
 * undoes it for each basis that is read. So the codec's {@code read} and {@code write} see only the solver's names.
 *
 * <p>Indexes are the model's. If the user gave no model, only {@link #respell} and {@link #reverseRows} have an effect.
 */
public final class SolverView {

    private final DeclaredView declared;
    private final BiConsumer<String, SolverView> others;

    /** {@code others} has the format of a name fill in a view. */
    SolverView(DeclaredView declared, BiConsumer<String, SolverView> others) {
        this.declared = declared;
        this.others = others;
    }

    /** Returns the model, if the user gave one. */
    public Optional<Model> model() {
        return Optional.ofNullable(declared.model);
    }

    /**
     * Returns the model if its {@link Model#format} is the given one. Use it for what the solver does only with that
     * format.
     */
    public Optional<Model> model(String format) {
        return model().filter(given -> given.format().equals(Optional.of(format)));
    }

    /**
     * Adds the view of another format of the same solver. It does nothing if that format is not installed.
     *
     * @param format a {@link Codec#name}, such as {@code "gurobi"}
     */
    public void like(String format) {
        others.accept(format, this);
    }

    /** Declares how the solver changes a name that has a blank. The rule is not called for other names. */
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

    /** Declares that the solver reads and saves an entry under another name. This replaces an earlier name. */
    public void rename(Axis axis, int index, String name) {
        Text text = Text.of(name);
        if (on(axis).check(index) < on(axis).names.size()
                && on(axis).names.get(index).equals(text)) {
            on(axis).renamed.remove(index);
        } else {
            on(axis).renamed.put(index, text);
        }
    }

    /** Declares that the solver replaces every name on an axis with a prefix and the entry's index from 0. */
    public void number(Axis axis, String prefix) {
        on(axis).numbered = true;
        for (int index = 0; index < on(axis).names.size(); index++) {
            rename(axis, index, prefix + index);
        }
    }

    /**
     * Declares that the solver may also save an entry under this name, such as a truncated one. It affects only
     * reading.
     */
    public void alias(Axis axis, int index, String name) {
        on(axis).aliases.add(new SolverViewAxis.Alias(on(axis).check(index), Text.of(name)));
    }

    /**
     * Declares that the solver saves a prefix and the index from 0 if it was given no names. A second call
     * adds another prefix. It affects only reading.
     */
    public void mayNumber(Axis axis, String prefix) {
        on(axis).numberPrefixes.add(prefix);
    }

    /**
     * Declares that the solver adds text to the names that it saves, but does not expect it in those that it reads.
     *
     * @param addition matches the added text
     */
    public void savesWith(Axis axis, Pattern addition) {
        on(axis).addition = addition;
    }

    /**
     * Declares that the solver turns a ranged row into an equality and an extra column, which holds the row's status.
     * Extra columns follow the model's, in the order of these calls.
     *
     * @param name the column's name. A second call for the same row adds an {@link #alias}
     * @param reversed whether the column is at its lower bound when the row is at its upper bound
     */
    public void rangeColumn(int row, String name, boolean reversed) {
        SolverViewAxis columns = on(Axis.COLUMN);
        RangeColumn known = declared.rangeColumns.get(on(Axis.ROW).check(row));
        if (known == null) {
            int column = columns.names.size() + columns.added++;
            declared.rangeColumns.put(row, new RangeColumn(row, column, reversed));
            columns.renamed.put(column, Text.of(name));
        } else {
            columns.aliases.add(new SolverViewAxis.Alias(known.column(), Text.of(name)));
        }
    }

    /**
     * Declares that the solver has entries that the model lacks. A basis that names one is refused.
     *
     * @param what a plural noun for the message, such as "lazy constraints"
     */
    public void adds(Axis axis, String what) {
        on(axis).unmapped = declared.solver + " counts the model's " + what + " as " + axis + "s, and bas does not";
    }

    /** Declares that the solver drops an entry of the model. */
    public void omit(Axis axis, int index) {
        on(axis).omitted.set(on(axis).check(index));
    }

    /** Declares that the solver swaps lower and upper for an entry. */
    public void swapSides(Axis axis, int index) {
        on(axis).swapped.set(on(axis).check(index));
    }

    /**
     * Declares that the solver swaps lower and upper for every row, because its slack is minus the row. This needs no
     * model, so bas undoes it as soon as the file is read.
     */
    public void reverseRows() {
        declared.reversesRows = true;
    }

    /**
     * Declares that the solver has no way to refer to an entry.
     *
     * @param message the error for a basis whose file would have to name the entry
     */
    public void refuse(Axis axis, int index, String message) {
        on(axis).refusals.put(on(axis).check(index), message);
    }

    /**
     * Declares that the solver may put an entry at the wrong bound.
     *
     * @param message the warning for a basis in which the entry is nonbasic
     */
    public void doubt(Axis axis, int index, String message) {
        on(axis).nonbasicWarnings.put(on(axis).check(index), message);
    }

    /**
     * Declares that the solver misreads a model that has any of these traits. The user is warned if this model has one.
     */
    public void misreads(Trait... traits) {
        for (Trait trait : traits) {
            if (declared.model != null && declared.model.has(trait)) {
                misreads(trait.description);
            }
        }
    }

    /**
     * Warns that the solver misreads this model.
     *
     * @param what the part that it misreads, such as "a ranged row"
     */
    public void misreads(String what) {
        declared.warnings.add(declared.solver + " is known to misread a model like this, which has " + what
                + "; rewrite that part, or give the solver the model in another format");
    }

    private SolverViewAxis on(Axis axis) {
        return declared.on(axis);
    }
}
