package io.lpbasis.core;

import static io.lpbasis.core.CoreAccess.CORE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a solver sees a model. Its codec declares that through a {@link SolverView}. */
final class DeclaredView {
    final String solver;
    final @Nullable Model model;

    /** By row, in the solver's order. */
    final Map<Integer, RangeColumn> rangeColumns = new LinkedHashMap<>();

    final List<String> warnings = new ArrayList<>();
    boolean reversesRows;
    private final SolverViewAxis columns;
    private final SolverViewAxis rows;

    DeclaredView(String solver, @Nullable Model model, @Nullable NameIndex columns, @Nullable NameIndex rows) {
        this.solver = solver;
        this.model = model;
        this.columns = new SolverViewAxis(columns);
        this.rows = new SolverViewAxis(rows);
    }

    SolverViewAxis on(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Gives the warnings that hold for a basis that has been applied to the model. */
    void reportWarnings(Basis applied, DiagnosticCollector problems) {
        warnings.forEach(problems::warn);
        for (Axis axis : Axis.values()) {
            AxisStorage table = CORE.table(applied.statuses(axis));
            on(axis).nonbasicWarnings.forEach((index, message) -> {
                if (table.status(index) != Status.BASIC) {
                    problems.warn(table, index, message);
                }
            });
        }
    }
}
