package io.lpbasis.mps.model;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.mps.card.Cards;
import io.lpbasis.mps.card.Numbers;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the outline of one MPS file. Coefficients are checked for their form, and not kept. */
final class MpsParser {
    private final TextInput in;
    private final MpsLayout layout;
    private final Model.Builder model = Model.builder();

    /** The objective, other rows of no kind, and rows held back: named in later sections, but in no basis. */
    private final Set<Text> leftOut = new HashSet<>();

    /** For RHS, RANGES and BOUNDS, the name of the first set. */
    private final Map<Section, Text> sets = new EnumMap<>(Section.class);

    private final BitSet hasLower = new BitSet();

    /** The line of each negative upper bound, by column. */
    private final Map<Integer, Integer> negativeUppers = new TreeMap<>();

    private Section section = Section.NAME;
    private int indent = -1;
    private long dataLines;
    private boolean integer;
    private boolean ieee;
    private @Nullable Text lastColumn;

    MpsParser(TextInput in) {
        this.in = in;
        layout = new MpsLayout(in);
    }

    Model parse() throws IOException {
        while (section != Section.END) {
            Line line = in.nextNonBlankLine();
            if (line == null) {
                throw in.failAtEnd("the model ends before ENDATA, so it is cut short; copy it again");
            }
            if (!Cards.isComment(line)) {
                read(line);
            }
        }
        assumeLowerBounds();
        return model.charset(in.charset()).build();
    }

    private void read(Line line) {
        if (indent < 0 && (line.is(0, "NAME") || line.is(0, "ROWS"))) {
            indent = line.start(0);
        }
        Section next = section.next(line, Math.max(indent, 0));
        if (next != null) {
            open(next, line);
            return;
        }
        // No model has many more lines than pairs of names, so past that a line counts as idle.
        long names = size() + 8L;
        if (++dataLines < names * names) {
            in.madeProgress();
        }
        int marker = section == Section.COLUMNS ? MpsLayout.marker(line) : -1;
        if (marker >= 0) {
            integer = line.is(marker + 1, "'INTORG'") || (integer && !line.is(marker + 1, "'INTEND'"));
        } else if (section.hasFields()) {
            Fields fields = layout.fields(line, section, Math.max(indent, 0));
            switch (section) {
                case COLUMNS -> readColumn(fields);
                case RHS, RANGES -> readRowValues(fields);
                case BOUNDS -> readBound(fields);
                default -> readRow(fields);
            }
        } else if (section == Section.NAME) {
            in.warn(line, 0, "the text above the first section is ignored; start a comment with *");
        }
    }

    private void open(Section next, Line line) {
        section = next;
        if (next == Section.NAME && line.size() > 1) {
            // Clp adds a keyword that says how it wrote the file.
            int last = line.size() - 1;
            ieee = last > 1 && (line.is(last, "IEEE") || line.is(last, "FREEIEEE"));
            model.name(line.from(1).toString());
        } else if (next == Section.UNKNOWN) {
            in.warn(line, 0, "the unknown section " + line.word(0).quoted() + " is skipped; check its spelling");
        }
    }

    // kind name
    private void readRow(Fields fields) {
        if (fields.size() != 2) {
            malformed(fields, 2, "a kind and a name");
            return;
        }
        Text code = fields.get(0);
        Text name = fields.get(1);
        RowKind kind = code.isKeyword("L") ? RowKind.LESS : code.isKeyword("G") ? RowKind.GREATER : RowKind.EQUAL;
        int next = model.size(Axis.ROW);
        boolean repeated;
        if (code.isKeyword("N") || section == Section.HELD_BACK) {
            // A copy, so that the name does not pin a block of the file in memory.
            repeated = !leftOut.add(Text.of(name.toString())) || model.indexOf(Axis.ROW, name) >= 0;
        } else if (kind != RowKind.EQUAL || code.isKeyword("E")) {
            repeated = model.addRow(name, kind) < next || leftOut.contains(name);
        } else {
            error(fields, 0, "unknown kind of row " + code.quoted() + "; use N, L, G or E");
            return;
        }
        if (repeated) {
            error(fields, 1, "row " + name.quoted() + " is given twice; rename one");
        } else {
            admit(fields, 1);
        }
    }

    // column row number [row number]
    private void readColumn(Fields fields) {
        Text name = fields.get(0);
        if (!name.equals(lastColumn)) {
            lastColumn = name;
            int next = model.size(Axis.COLUMN);
            if (model.addColumn(name, integer) == next) {
                admit(fields, 0);
            }
        }
        if (fields.size() != 3 && fields.size() != 5) {
            malformed(fields, 5, "a column, and one or two rows each with a number");
            return;
        }
        for (int i = 2; i < fields.size(); i += 2) {
            if (!Numbers.isDecimal(fields.get(i))) {
                number(fields, i);
            }
        }
    }

    // [set] row number [row number]
    private void readRowValues(Fields fields) {
        int first = fields.size() % 2;
        if (fields.size() < 2 || fields.size() > 5) {
            malformed(fields, 5, "one or two rows, each with a number");
            return;
        }
        if (first == 1 && !isFirstSet(fields, 0)) {
            return;
        }
        for (int i = first; i < fields.size(); i += 2) {
            int row = model.indexOf(Axis.ROW, fields.get(i));
            double value = number(fields, i + 1);
            if (row < 0 && !leftOut.contains(fields.get(i))) {
                error(fields, i, "row " + fields.get(i).quoted() + " is not in ROWS; check its spelling");
            } else if (row >= 0 && section == Section.RHS) {
                model.rhs(row, value);
            } else if (row >= 0) {
                model.range(row, value);
            }
        }
    }

    // type [set] column [number]
    private void readBound(Fields fields) {
        BoundType type = BoundType.of(fields.get(0));
        if (type == null) {
            error(
                    fields,
                    0,
                    "unknown type of bound " + fields.get(0).quoted() + "; use one of " + List.of(BoundType.values()));
            return;
        }
        int size = fields.size();
        if (size < (type.needsValue ? 3 : 2) || size > 4) {
            malformed(fields, 4, type.needsValue ? "a type, a column and a number" : "a type and a column");
            return;
        }
        int at = size == 4 || (size == 3 && !type.needsValue && !isColumnAndValue(fields)) ? 2 : 1;
        int column = model.indexOf(Axis.COLUMN, fields.get(at));
        if (column < 0) {
            error(fields, at, "column " + fields.get(at).quoted() + " is not in COLUMNS; check its spelling");
        } else if (at == 1 || isFirstSet(fields, 1)) {
            double value = at + 1 < size ? number(fields, at + 1) : 0;
            setBounds(column, type.lower(value), type.upper(value), fields.line.number());
        }
    }

    private boolean isColumnAndValue(Fields fields) {
        return model.indexOf(Axis.COLUMN, fields.get(2)) < 0 && Numbers.isDecimal(fields.get(2));
    }

    private void setBounds(int column, double lower, double upper, int line) {
        if (!Double.isNaN(lower)) {
            model.columnLower(column, lower);
            hasLower.set(column);
        }
        if (!Double.isNaN(upper)) {
            model.columnUpper(column, upper);
            if (upper < 0) {
                negativeUppers.put(column, line);
            } else if (!negativeUppers.isEmpty()) {
                negativeUppers.remove(column);
            }
        }
    }

    /** Solvers that keep the lower bound 0 find no solution, so a basis can only come from one that does this. */
    private void assumeLowerBounds() {
        negativeUppers.forEach((column, line) -> {
            if (!hasLower.get(column)) {
                model.columnLower(column, Double.NEGATIVE_INFINITY);
                in.warn(
                        line,
                        1,
                        "a negative upper bound with no lower bound is taken to make that minus infinity, "
                                + "as in Clp and QSopt_ex but not in other solvers; state the lower bound");
            }
        });
    }

    private boolean isFirstSet(Fields fields, int index) {
        Text name = fields.get(index);
        if (sets.computeIfAbsent(section, s -> name).equals(name)) {
            return true;
        }
        in.warn(
                fields.line,
                fields.word(index),
                "only the first set of " + section + " is used, and not " + name.quoted()
                        + "; remove the sets that the solver did not use");
        return false;
    }

    private double number(Fields fields, int index) {
        Text text = fields.get(index);
        double value = ieee ? Numbers.ieee(text) : Numbers.bound(text);
        if (Double.isNaN(value)) {
            error(
                    fields,
                    index,
                    text.quoted() + " is not a number; correct it, and keep names with blanks on the grid");
        } else if (text.indexOf(',') >= 0) {
            in.warn(fields.line, fields.word(index), Numbers.COMMA);
        }
        return value;
    }

    private int size() {
        return model.size(Axis.ROW) + model.size(Axis.COLUMN) + leftOut.size();
    }

    private void admit(Fields fields, int index) {
        in.admit(fields.get(index), size(), fields.line.number(), fields.line.column(fields.word(index)));
    }

    private void malformed(Fields fields, int most, String expected) {
        error(
                fields,
                Math.min(fields.size(), most),
                "this line has " + fields.size() + " fields; a line of " + section + " needs " + expected
                        + ", and names with blanks need the grid");
    }

    private void error(Fields fields, int index, String message) {
        in.error(fields.line, fields.word(index), message);
    }
}
