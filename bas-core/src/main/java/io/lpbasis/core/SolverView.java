package io.lpbasis.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a solver sees a model, where that is not as the model says. A codec states it once, in {@link Codec#view}. The
 * core applies it forwards to a basis that is written, and backwards to one that has been read.
 *
 * <p>An index is the model's. Where the user gave no model, only {@link #respell} has anything to go by.
 */
public final class SolverView {
    /** The differences on one axis. */
    static final class Changes {
        final Names names;
        final Map<Integer, Text> renamed = new LinkedHashMap<>();
        final List<Alias> aliases = new ArrayList<>();
        final BitSet omitted = new BitSet();
        final BitSet swapped = new BitSet();
        final Map<Integer, String> refusals = new HashMap<>();
        final Map<Integer, String> doubts = new LinkedHashMap<>();

        /** Whether every name has given way to a number. */
        boolean numbered;

        @Nullable
        String numberPrefix;

        Changes(Names names) {
            this.names = names;
        }

        private int check(int index) {
            return Objects.checkIndex(index, names.size());
        }

        Status swap(int index, Status status) {
            return swapped.get(index) ? status.opposite() : status;
        }
    }

    record Alias(int index, Text name) {}

    final String solver;
    private final @Nullable Model model;
    private final Changes columns;
    private final Changes rows;
    private final List<String> warnings = new ArrayList<>();

    SolverView(String solver, Model model) {
        this(solver, model, model.names(Axis.COLUMN), model.names(Axis.ROW));
    }

    SolverView(String solver, Basis basis) {
        this(solver, null, basis.columns().table.names, basis.rows().table.names);
    }

    private SolverView(String solver, @Nullable Model model, Names columns, Names rows) {
        this.solver = solver;
        this.model = model;
        this.columns = new Changes(columns);
        this.rows = new Changes(rows);
    }

    /** Returns the model, if the user gave one. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the model if it has this {@link Model#format}, for which the solver has a reader with its own ways. */
    public Optional<Model> model(String format) {
        return model().filter(given -> given.format().equals(Optional.of(format)));
    }

    /** Says how the solver spells a name that has a blank. */
    public void respell(UnaryOperator<String> rule) {
        for (Axis axis : Axis.values()) {
            Names names = on(axis).names;
            for (int i = 0; !names.allGraphic() && i < names.size(); i++) {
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
        if (on(axis).names.get(index).equals(text)) {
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
        on(axis).aliases.add(new Alias(on(axis).check(index), Text.of(name)));
    }

    /** Says that the solver, if it was given no names at all, saves this prefix and each entry's index from 0. */
    public void mayNumber(Axis axis, String prefix) {
        on(axis).numberPrefix = prefix;
    }

    /** Says that the solver lacks an entry. */
    public void omit(Axis axis, int index) {
        on(axis).omitted.set(on(axis).check(index));
    }

    /** Says that the solver calls an entry's lower bound upper, and the reverse. */
    public void swapSides(Axis axis, int index) {
        on(axis).swapped.set(on(axis).check(index));
    }

    /** Gives the error for a file that would have to name an entry, which the solver has no way to refer to. */
    public void refuse(Axis axis, int index, String message) {
        on(axis).refusals.put(on(axis).check(index), message);
    }

    /** Gives the warning for a basis in which an entry is nonbasic. */
    public void doubt(Axis axis, int index, String message) {
        on(axis).doubts.put(on(axis).check(index), message);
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

    Changes on(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Gives the warnings that hold for a basis that has been applied to the model. */
    void warnOf(Basis applied, Problems problems) {
        warnings.forEach(problems::warn);
        for (Axis axis : Axis.values()) {
            Table table = applied.statuses(axis).table;
            on(axis).doubts.forEach((index, message) -> {
                if (table.status(index) != Status.BASIC) {
                    problems.warn(table, index, message);
                }
            });
        }
    }
}
