package io.lpbasis.mps.dialect;

import io.lpbasis.core.Model;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** The rows for which CPLEX, Gurobi and COPT make up names. None of them counts an indicator constraint. */
public final class UnnamedRows {
    private UnnamedRows() {}

    /** Hands on each row's index in the model, and its place from 0 among the solver's rows. */
    public static void forEach(Model model, BiConsumer<Integer, Integer> action) {
        int[] indicators = model.indicatorRows().toArray();
        model.unnamedRows().forEach(row -> {
            int found = Arrays.binarySearch(indicators, row);
            if (found < 0) {
                int before = -found - 1;
                action.accept(row, row - before);
            }
        });
    }
}
