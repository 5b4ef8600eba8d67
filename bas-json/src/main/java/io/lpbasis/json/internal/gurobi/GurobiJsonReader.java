package io.lpbasis.json.internal.gurobi;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import io.lpbasis.json.internal.JsonReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads one JSON solution of Gurobi. */
final class GurobiJsonReader {
    private final TextInput in;
    private final Draft basis;

    /** The scalars of the current entry. Some releases put numbers in quotes. */
    private final Map<String, String> fields = new HashMap<>();

    private final Set<Text> rowNames = new HashSet<>();
    private int rows;
    private boolean hasColumns;
    private int withStatus;
    private int withoutStatus;

    GurobiJsonReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
    }

    void read() throws IOException {
        JsonReader.parse(in, basis, this::readSolution);
        if (!hasColumns) {
            throw in.fail(
                    0,
                    0,
                    "this JSON solution of Gurobi has no Vars, so the run found no solution; "
                            + "write it after a solve that found one");
        } else if (withStatus > 0 && withoutStatus > 0) {
            throw in.fail(
                    0,
                    0,
                    withoutStatus + " entries of this JSON solution of Gurobi lack the status that the others have; "
                            + "write it again");
        } else if (withStatus > 0) {
            basis.header().complete(true);
        } else {
            basis.values().significantDigits(15);
            basis.values().insteadOfBasis("a JSON solution of Gurobi");
        }
    }

    // solution = {"SolutionInfo": anything, "Vars": [entry], "Constrs": [entry]}
    private void readSolution(JsonParser parser) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && (key.equals("Vars") || key.equals("Constrs"))) {
                hasColumns |= key.equals("Vars");
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    readEntry(parser, key.equals("Vars") ? Axis.COLUMN : Axis.ROW);
                }
            } else if (key.equals("SolutionInfo")) {
                int line = parser.currentTokenLocation().getLineNr();
                readFields(parser);
                Optional.ofNullable(field("ObjVal", line, 1))
                        .ifPresent(objective -> basis.values().objective(objective, line, 1));
            } else {
                parser.skipChildren();
            }
        }
    }

    private void readFields(JsonParser parser) {
        fields.clear();
        boolean isObject = parser.isExpectedStartObjectToken();
        for (String key = isObject ? parser.nextName() : null; key != null; key = parser.nextName()) {
            if (parser.nextToken().isScalarValue()
                    && fields.size() < in.limits().nesting()) {
                fields.put(key, parser.getString());
            }
            parser.skipChildren();
        }
    }

    private void readEntry(JsonParser parser, Axis axis) {
        int line = parser.currentTokenLocation().getLineNr();
        int column = parser.currentTokenLocation().getColumnNr();
        readFields(parser);
        boolean isRow = axis == Axis.ROW;
        String nameKey = isRow ? "ConstrName" : "VarName";
        Text name = field(nameKey, line, column);
        if (name == null) {
            throw in.fail(
                    line,
                    column,
                    "this entry has no " + nameKey + "; write the solution from a model with names and no tags");
        }
        rows += isRow ? 1 : 0;
        if (in.model().isPresent()) {
            name = inModel(in.requireModel(), axis, name, line, column);
        }
        Text status = field(isRow ? "CBasis" : "VBasis", line, column);
        Text value = field("X", line, column);
        Text price = field(isRow ? "Pi" : "RC", line, column);
        if (status != null) {
            withStatus++;
            int index = basis.add(axis, name, status(status, line, column), line, column);
            if (index >= 0
                    && value != null
                    && basis.statusAt(axis, index) == Status.SUPERBASIC
                    && Double.isFinite(value.decimal())) {
                basis.setValue(axis, index, value.decimal());
            }
            return;
        }
        withoutStatus++;
        if (value != null) {
            basis.values().value(axis, name, value, line, column);
        }
        if (price != null) {
            basis.values().price(axis, name, price, line, column);
        }
    }

    /** Unlike Gurobi's other files, this one keeps a name that has a blank or a colon, or that is repeated. */
    private Text inModel(Model model, Axis axis, Text name, int line, int column) {
        boolean repeated = axis == Axis.ROW && !rowNames.add(name);
        if (repeated && model.has(Trait.REPEATED_ROW_NAME)) {
            return Text.of(name + ":" + rows);
        } else if ((repeated || name.indexOf(' ') >= 0 || name.indexOf(':') >= 0)
                && model.size(axis) > 0
                && model.format().equals(Optional.of("mps"))
                && model.indexOf(axis, name) < 0
                && model.nameAt(axis, 0).toString().matches("c0|C0(?:\\(\\d+\\))?")) {
            throw in.fail(
                    line,
                    column,
                    "Gurobi has numbered the " + axis + "s in its MPS file because of this name, "
                            + "but not here; pass its .attr or .bas file instead");
        }
        return name;
    }

    private @Nullable Text field(String key, int line, int column) {
        try {
            return fields.containsKey(key) ? Text.of(fields.get(key)) : null;
        } catch (IllegalArgumentException halfAPair) {
            throw in.fail(line, column, "this " + key + " is not Unicode text; write the solution again");
        }
    }

    private Status status(Text code, int line, int column) {
        return switch (code.toString()) {
            case "0" -> Status.BASIC;
            case "-1" -> Status.LOWER;
            case "-2" -> Status.UPPER;
            case "-3" -> Status.SUPERBASIC;
            default -> throw in.fail(line, column, "unknown status " + code.quoted() + "; use 0, -1, -2 or -3");
        };
    }
}
