package io.lpbasis.core.internal.solverview;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a solver sees a model. Its codec declares that through a {@link SolverView}. */
public final class DeclaredView {
    public final String solver;
    public final @Nullable Model model;

    /** By row, in the solver's order. */
    public final Map<Integer, RangeColumn> rangeColumns = new LinkedHashMap<>();

    public final List<String> warnings = new ArrayList<>();
    public boolean reversesRows;
    private final SolverViewAxis columns;
    private final SolverViewAxis rows;

    public DeclaredView(String solver, @Nullable Model model, @Nullable NameIndex columns, @Nullable NameIndex rows) {
        this.solver = solver;
        this.model = model;
        this.columns = new SolverViewAxis(columns);
        this.rows = new SolverViewAxis(rows);
    }

    public SolverViewAxis on(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    /** Gives the warnings that hold for a basis that has been applied to the model. */
    public void reportWarnings(Basis applied, DiagnosticCollector problems) {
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
