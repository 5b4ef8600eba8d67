package io.lpbasis.mps.dialect.gurobi;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import io.lpbasis.mps.bas.Dialect;
import io.lpbasis.mps.dialect.UnnamedRows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How Gurobi sees a model. One name that it dislikes makes it number all of that axis. */
record GurobiView(SolverView view, Model model) {
    private static final String RANGE = "MPS_Rg";

    /** The number of a column follows a letter for its type, which for a continuous one is C. */
    private static final List<String> COLUMN_PREFIXES = List.of("C", "I", "B", "S", "N");

    /** It saves a numbered column as {@code C1(2)}. */
    private static final String COEFFICIENT_COUNT = "(?<=\\d)\\(\\d+\\)$";

    /** It reads a longer column's name, but saves no more of it. */
    private static final int LONGEST_SAVED = 254;

    void describe() {
        BitSet omittedColumns = new BitSet();
        view.model("mps").ifPresent(mps -> mps.boundsOnlyColumns().forEach(omittedColumns::set));
        if (model.has(Trait.CONSTANT_COLUMN)) {
            omittedColumns.set(model.indexOf(Axis.COLUMN, Text.of("Constant")));
        }
        omittedColumns.stream().forEach(column -> view.omit(Axis.COLUMN, column));
        describeColumns(omittedColumns);
        describeRows();
        if (view.model("lp").isPresent()) {
            mayNumber(Axis.COLUMN, COLUMN_PREFIXES);
            mayNumber(Axis.ROW, List.of("c"));
        }
    }

    /** Its LP file has _ for a blank or a colon, and so hides that the names in its other files are numbers. */
    private void mayNumber(Axis axis, List<String> prefixes) {
        if (IntStream.range(0, model.size(axis))
                .anyMatch(i -> model.nameAt(axis, i).indexOf('_') >= 0)) {
            prefixes.forEach(prefix -> view.mayNumber(axis, prefix));
            view.savesWith(axis, Pattern.compile(COEFFICIENT_COUNT));
        }
    }

    private void describeColumns(BitSet omitted) {
        int[] ranged = model.rangedRows().toArray();
        boolean numbered = rejectsAny(Axis.COLUMN)
                || Arrays.stream(ranged)
                        .mapToObj(this::rangeName)
                        .anyMatch(name -> rejects(name) || model.indexOf(Axis.COLUMN, name) >= 0);
        int number = numbered ? number(Axis.COLUMN, "C", omitted) : 0;
        if (numbered) {
            view.savesWith(Axis.COLUMN, Pattern.compile(COEFFICIENT_COUNT));
        }
        for (int row : ranged) {
            boolean reversed = model.rowKind(row) != RowKind.GREATER;
            Text name = rangeName(row);
            if (numbered) {
                view.rangeColumn(row, "C" + number++, reversed);
            }
            // Its JSON file has the real names in any case.
            if (model.indexOf(Axis.COLUMN, name) < 0) {
                view.rangeColumn(row, name.toString(), reversed);
            }
        }
        for (int column = 0; !numbered && column < model.size(Axis.COLUMN); column++) {
            Text name = model.nameAt(Axis.COLUMN, column);
            if (name.length() > LONGEST_SAVED) {
                view.alias(Axis.COLUMN, column, Dialect.cut(name, LONGEST_SAVED, model.charset()));
            }
        }
    }

    private Text rangeName(int row) {
        return Text.of(RANGE + model.nameAt(Axis.ROW, row));
    }

    private void describeRows() {
        BitSet omitted = new BitSet();
        model.indicatorRows().forEach(omitted::set);
        omitted.stream().forEach(row -> view.omit(Axis.ROW, row));
        if (model.has(Trait.LAZY_ROW)) {
            view.adds(Axis.ROW, "lazy constraints");
        }
        Map<Integer, String> madeUp = new LinkedHashMap<>();
        view.model("lp").ifPresent(lp -> UnnamedRows.forEach(lp, (row, place) -> madeUp.put(row, "R" + place)));
        if (rejectsAny(Axis.ROW)
                || madeUp.values().stream().anyMatch(name -> model.indexOf(Axis.ROW, Text.of(name)) >= 0)) {
            number(Axis.ROW, "c", omitted);
        } else {
            madeUp.forEach((row, name) -> view.rename(Axis.ROW, row, name));
        }
    }

    /** Numbers the entries that it has, and returns how many they are. */
    private int number(Axis axis, String prefix, BitSet omitted) {
        view.number(axis, prefix);
        int count = 0;
        for (int i = 0; i < model.size(axis); i++) {
            for (int type = 1; axis == Axis.COLUMN && !omitted.get(i) && type < COLUMN_PREFIXES.size(); type++) {
                view.alias(axis, i, COLUMN_PREFIXES.get(type) + count);
            }
            view.rename(axis, i, omitted.get(i) ? model.nameAt(axis, i).toString() : prefix + count++);
        }
        return count;
    }

    private boolean rejectsAny(Axis axis) {
        return IntStream.range(0, model.size(axis)).anyMatch(i -> rejects(model.nameAt(axis, i)));
    }

    private static boolean rejects(Text name) {
        return name.indexOf(':') >= 0 || name.indexOf(' ') >= 0;
    }
}
