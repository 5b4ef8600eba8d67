package io.lpbasis.mps.model;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one MPS file. Coefficients are always checked, and kept if they are wanted. */
final class MpsParser {
    private final TextInput in;
    private final Model.Builder model = Model.builder().format(MpsReader.FORMAT);
    private final MpsLayoutDetector layout;
    private final NumberReader numbers;
    private final ObjectiveRow objective;
    private final BoundsParser bounds;
    private final FirstSetFilter rhs;
    private final FirstSetFilter ranges;

    /** The objective, other rows of no kind, and rows held back: named in later sections, but in no basis. */
    private final Set<Text> leftOut = new HashSet<>();

    private final BitSet usedColumns = new BitSet();

    private MpsSection section = MpsSection.NAME;
    private int indent = -1;
    private long dataLines;
    private boolean integer;
    private @Nullable Text columnName;
    private int column;

    MpsParser(TextInput in) {
        this.in = in;
        layout = new MpsLayoutDetector(
                in,
                name -> model.indexOf(Axis.ROW, name) >= 0 || leftOut.contains(name),
                name -> model.indexOf(Axis.COLUMN, name) >= 0);
        numbers = new NumberReader(in);
        objective = new ObjectiveRow(in, model);
        bounds = new BoundsParser(in, model, numbers);
        rhs = new FirstSetFilter(in, MpsSection.RHS);
        ranges = new FirstSetFilter(in, MpsSection.RANGES);
    }

    Model parse() throws IOException {
        while (section != MpsSection.END) {
            Line line = in.nextNonBlankLine();
            if (line == null) {
                throw in.failAtEnd("the model ends before ENDATA, so it is cut short; copy it again");
            }
            if (!layout.isComment(line, section, Math.max(indent, 0))) {
                read(withNoBreakSpacesInNames(line));
            } else if (section == MpsSection.NAME && line.from(1).isKeyword("Names escaped using: @")) {
                model.trait(Trait.ESCAPED_NAMES);
            } else if (section == MpsSection.NAME) {
                objective.readComment(line);
            }
        }
        bounds.assumeLowerBounds();
        bounds.markSemiContinuous();
        objective.warnIfNotAsStated();
        objective.followComment();
        for (int i = usedColumns.nextClearBit(0); i < model.size(Axis.COLUMN); i = usedColumns.nextClearBit(i + 1)) {
            model.unusedColumn(i);
        }
        if (in.wantsCoefficients()) {
            // Even a model with none then says so.
            model.constant(0);
        }
        return model.charset(in.charset()).build();
    }

    /**
     * Solvers keep no-break spaces in names. In a pasted file they part the fields instead, and the count shows that.
     */
    private Line withNoBreakSpacesInNames(Line line) {
        Line joined = line.withNoBreakSpacesInWords();
        if (joined.size() == line.size()) {
            return line;
        }
        boolean fits = switch (section) {
            case ROWS, LAZY_ROWS -> joined.size() == 2 && joined.word(0).length() == 1;
            case COLUMNS, RHS, RANGES ->
                (joined.size() == 3 || joined.size() == 5) && NumberReader.couldBeNumber(joined.word(2));
            case BOUNDS -> joined.size() > 2 && model.indexOf(Axis.COLUMN, joined.word(2)) >= 0;
            default -> false;
        };
        return fits ? joined : line;
    }

    private void read(Line line) {
        if (indent < 0 && (line.is(0, "NAME") || line.is(0, "ROWS"))) {
            indent = line.start(0);
        }
        MpsSection next = section.next(line, Math.max(indent, 0));
        if (next != null) {
            open(next, line);
            return;
        }
        // No model has many more lines than pairs of names, so past that a line counts as idle.
        long names = size() + 8L;
        if (++dataLines < names * names) {
            in.madeProgress();
        }
        int marker = section == MpsSection.COLUMNS ? MpsLayoutDetector.marker(line) : -1;
        if (marker >= 0) {
            integer = line.is(marker + 1, "'INTORG'") || (integer && !line.is(marker + 1, "'INTEND'"));
        } else if (section.hasFields()) {
            MpsFields fields = layout.fields(line, section, Math.max(indent, 0));
            switch (section) {
                case COLUMNS -> readColumn(fields);
                case RHS, RANGES -> readRowValues(fields);
                case BOUNDS -> bounds.read(fields);
                default -> readRow(fields);
            }
        } else {
            readOther(line, 0);
        }
    }

    private void open(MpsSection next, Line line) {
        section = next;
        if (next == MpsSection.NAME && line.size() > 1) {
            numbers.readNameCard(line);
            model.name(line.from(1).toString());
        } else if (next == MpsSection.UNKNOWN) {
            in.warn(line, 0, "the unknown section " + line.word(0).quoted() + " is skipped; check its spelling");
        } else if (next == MpsSection.COLUMNS) {
            objective.choose();
        } else if (next.isSetting() && MpsSection.wordsBeforeComment(line) > 1) {
            readOther(line, 1);
        }
    }

    private void readOther(Line line, int word) {
        switch (section) {
            case NAME -> in.warn(line, 0, "the text above the first section is ignored; start a comment with *");
            case OBJSENSE -> objective.readSense(line, word);
            case OBJNAME -> objective.readName(line, word);
            case QUADRATIC -> model.trait(Trait.QUADRATIC);
            case INDICATORS -> readIndicator(line);
            case PIECEWISE -> model.trait(Trait.PIECEWISE_OBJECTIVE);
            default -> {}
        }
    }

    // "IF" row column number
    private void readIndicator(Line line) {
        model.trait(Trait.INDICATOR);
        int row = line.size() > 1 ? model.indexOf(Axis.ROW, line.word(1)) : -1;
        if (row >= 0) {
            model.indicatorRow(row);
        }
    }

    // kind name
    private void readRow(MpsFields fields) {
        if (fields.size() != 2) {
            fields.reportMalformed(in, section, 2, "a kind and a name");
            return;
        }
        Text code = fields.get(0);
        Text name = fields.get(1);
        RowKind kind = code.isKeyword("L") ? RowKind.LESS : code.isKeyword("G") ? RowKind.GREATER : RowKind.EQUAL;
        int next = model.size(Axis.ROW);
        boolean repeated;
        if (code.isKeyword("N") || section == MpsSection.LAZY_ROWS) {
            // A copy, so that the name does not pin a block of the file in memory.
            Text copy = Text.of(name.toString());
            repeated = !leftOut.add(copy) || model.indexOf(Axis.ROW, name) >= 0;
            if (section == MpsSection.LAZY_ROWS) {
                model.trait(Trait.LAZY_ROW);
            } else if (!repeated) {
                objective.addFreeRow(copy);
            }
        } else if (kind != RowKind.EQUAL || code.isKeyword("E")) {
            repeated = model.addRow(name, kind) < next || leftOut.contains(name);
        } else {
            fields.error(in, 0, "unknown kind of row " + code.quoted() + "; use N, L, G or E");
            return;
        }
        if (repeated) {
            fields.error(in, 1, "row " + name.quoted() + " is given twice; rename one");
        } else {
            fields.admit(in, 1, size());
        }
    }

    // [column] row number [row number], where no column stands for the one above
    private void readColumn(MpsFields fields) {
        int first = fields.firstRow(section);
        if (first < 0 || (first == 0 && columnName == null)) {
            fields.reportMalformed(in, section, 5, "a column, and one or two rows each with a number");
            return;
        }
        if (first == 1 && !fields.get(0).equals(columnName)) {
            columnName = fields.get(0);
            int next = model.size(Axis.COLUMN);
            column = model.addColumn(columnName, integer);
            if (column == next) {
                fields.admit(in, 0, size());
            }
        }
        for (int i = first; i < fields.size(); i += 2) {
            boolean isCost = objective.is(fields.get(i));
            int row = isCost ? -1 : row(fields, i);
            double value = numbers.read(fields, i + 1);
            if (isCost || row >= 0) {
                usedColumns.set(column);
                keep(row, value);
            }
        }
    }

    private void keep(int row, double value) {
        if (in.wantsCoefficients() && row >= 0) {
            model.coefficient(row, column, value);
        } else if (in.wantsCoefficients()) {
            model.cost(column, value);
        }
    }

    // [set] row number [row number]
    private void readRowValues(MpsFields fields) {
        int first = fields.firstRow(section);
        if (first < 0) {
            fields.reportMalformed(in, section, 5, "one or two rows, each with a number");
            return;
        }
        if (first == 1 && !(section == MpsSection.RHS ? rhs : ranges).isNamedBy(fields, 0)) {
            return;
        }
        for (int i = first; i < fields.size(); i += 2) {
            int row = row(fields, i);
            double value = numbers.read(fields, i + 1);
            if (row >= 0 && section == MpsSection.RHS) {
                model.rhs(row, value);
            } else if (row >= 0) {
                model.range(row, value);
            } else if (section == MpsSection.RHS && in.wantsCoefficients() && objective.is(fields.get(i))) {
                model.constant(-value);
            }
        }
    }

    /** Returns the row that a field names, or -1 for one that is left out or has been reported. */
    private int row(MpsFields fields, int index) {
        Text name = fields.get(index);
        int row = model.indexOf(Axis.ROW, name);
        if (row < 0 && !leftOut.contains(name)) {
            fields.error(in, index, "row " + name.quoted() + " is not in ROWS; check its spelling");
        }
        return row;
    }

    private int size() {
        return model.size(Axis.ROW) + model.size(Axis.COLUMN) + leftOut.size();
    }
}
