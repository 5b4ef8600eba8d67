package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.card.Code;
import io.lpbasis.mps.card.Grid;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** lp_solve: {@code NAME p Rows 3 Cols 3 Iters 2}. It reads the grid only, and counts bytes. */
public final class LpSolve extends Dialect {
    private static final String COUNTS =
            "(?<!\\S)Rows\\s+" + ROWS + "\\s+Cols\\s+" + COLUMNS + "\\s+Iters\\s+" + ITERATIONS + "(?!\\S)";

    /** Makes the codec. */
    public LpSolve() {
        super(
                "lp_solve",
                "BAS as lp_solve reads it",
                RowSides.RHS,
                Feature.ITERATIONS,
                Feature.COUNTS,
                Feature.BLANKS_IN_NAMES);
    }

    @Override
    @Nullable
    Matcher additions(String text) {
        return find(text, "Iters", COUNTS);
    }

    @Override
    String nameCard(String title, Basis basis, Counts counts) {
        return NAME + title + " Rows " + counts.rows() + " Cols " + counts.columns() + " Iters " + counts.iterations();
    }

    @Override
    Spacing spacing(Basis basis) {
        return new Spacing(Grid.NAME_WIDTH, 2, true, "");
    }

    @Override
    int width(Text name, Charset charset) {
        return bytes(name, charset);
    }

    @Override
    int longestName() {
        return Grid.NAME_WIDTH;
    }

    @Override
    boolean mayBeCut(Text name) {
        return name.length() == Grid.NAME_WIDTH || name.width() == Grid.NAME_WIDTH;
    }

    /** With UL on a column that has no lower bound, lp_solve calls the problem unbounded. */
    @Override
    @Nullable
    Code code(Statuses columns, int index, Optional<Model> model) {
        boolean onlyUpper = model.isPresent()
                && !Double.isFinite(
                        model.get().lower(Axis.COLUMN, model.get().indexOf(Axis.COLUMN, columns.nameAt(index))));
        return onlyUpper ? null : super.code(columns, index, model);
    }

    @Override
    Map<Integer, Text> respell(Axis axis, Basis basis, TextOutput out) {
        Map<Integer, Text> numbered = new HashMap<>();
        for (int i = 0; axis == Axis.ROW && i < basis.rows().size(); i++) {
            Optional<String> number =
                    basis.rows().statusAt(i) == Status.BASIC ? Optional.empty() : numberIfShared(basis, i, out);
            if (number.isPresent()) {
                numbered.put(i, Text.of(number.get()));
            }
        }
        return numbered;
    }

    /** lp_solve looks a row up among the columns first, so one that shares a column's name must go by its number. */
    private static Optional<String> numberIfShared(Basis basis, int index, TextOutput out) {
        Text name = basis.rows().nameAt(index);
        Model model = out.model().orElse(null);
        if (model == null && basis.columns().indexOf(name) >= 0) {
            out.warn(
                    Axis.ROW,
                    index,
                    "a row has the name of a column, and lp_solve will take it for that column; "
                            + "pass --model, so that it is written by its number");
        }
        if (model == null || model.indexOf(Axis.COLUMN, name) < 0) {
            return Optional.empty();
        }
        List<String> numbers = numbers(model, model.indexOf(Axis.ROW, name));
        if (numbers.isEmpty()) {
            out.error(
                    Axis.ROW,
                    index,
                    "row " + name.quoted() + " has the name of a column, and lp_solve has no other "
                            + "way to refer to it; rename one of them in the model");
        }
        return numbers.stream().findFirst();
    }

    /** Returns those of R1 and C1 that lp_solve takes for the first row, and so on. */
    private static List<String> numbers(Model model, int row) {
        List<String> numbers = new ArrayList<>();
        for (String number : List.of("R" + (row + 1), "C" + (row + 1))) {
            Text text = Text.of(number);
            if (row < model.size(Axis.COLUMN)
                    && text.length() <= Grid.NAME_WIDTH
                    && model.indexOf(Axis.ROW, text) < 0
                    && model.indexOf(Axis.COLUMN, text) < 0) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    @Override
    public List<String> respellings(Model model, Axis axis, int index) {
        List<String> names = axis == Axis.ROW ? numbers(model, index) : new ArrayList<>();
        byte[] name = model.nameAt(axis, index).toString().getBytes(model.charset());
        if (name.length > Grid.NAME_WIDTH) {
            names.add(new String(name, 0, Grid.NAME_WIDTH, model.charset()).stripTrailing());
        }
        return names;
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        Statuses columns = basis.columns();
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.statusAt(i) == Status.UPPER ? model.indexOf(Axis.COLUMN, columns.nameAt(i)) : -1;
            if (column >= 0 && model.hasImpliedUpper(column)) {
                return Optional.of("the integer column " + columns.nameAt(i).quoted() + " is at an upper bound of 1 "
                        + "that lp_solve does not give it; state the bound in the model");
            }
        }
        return Optional.empty();
    }
}
