package io.lpbasis.json.internal.copt;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Trait;
import io.lpbasis.json.internal.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads one JSON solution of COPT. */
final class CoptJsonReader {
    /** By code. The last is for an entry whose bounds are equal. */
    private static final List<Status> STATUSES =
            List.of(Status.LOWER, Status.BASIC, Status.UPPER, Status.SUPERBASIC, Status.LOWER);

    private static final Pattern CODE = Pattern.compile("[0-4](?:\\.0)?");

    private static final String ADVICE = "pass the model that COPT solved, as MPS if COPT has exported it";
    private static final double TOLERANCE = 1e-6;

    private final TextInput in;
    private final Draft basis;
    private final Set<String> arrays = new HashSet<>();
    private double statedObjective = Double.NaN;
    private double objective;
    private double largestTerm = 1;

    CoptJsonReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
    }

    void read() throws IOException {
        if (in.model().isEmpty()) {
            throw in.fail(
                    0,
                    0,
                    "this is a JSON solution of COPT, which has no names; pass the model with "
                            + in.nameOf(Setting.MODEL));
        }
        JsonReader.parse(in, basis, this::readObject);
        if (arrays.contains("ColBasis") && arrays.contains("RowBasis")) {
            basis.header().complete(true);
            checkOrder(in.requireModel());
        } else if (arrays.contains("ColValue")) {
            basis.values().significantDigits(15);
            basis.values().insteadOfBasis("a JSON solution of COPT");
        } else {
            throw in.fail(
                    0,
                    0,
                    "this file of COPT has no values, "
                            + "so the run found no solution; write it after a solve that found one");
        }
    }

    /** The LP file that COPT exports may have the columns in another order, and only the objective shows that. */
    private void checkOrder(Model model) {
        double constant = model.coefficients().map(Coefficients::constant).orElse(Double.NaN);
        if (!model.has(Trait.QUADRATIC) && Math.abs(objective + constant - statedObjective) > TOLERANCE * largestTerm) {
            in.warn(
                    0,
                    0,
                    "the values do not give the objective that the file states, so the model may have another order; "
                            + ADVICE);
        }
    }

    private void addToObjective(Text name, double value) {
        Model model = in.requireModel();
        int column = model.indexOf(Axis.COLUMN, name);
        double term = column < 0
                ? Double.NaN
                : value * model.coefficients().map(all -> all.cost(column)).orElse(0.0);
        objective += term;
        largestTerm = Math.max(largestTerm, Math.abs(term));
    }

    private void readObject(JsonParser parser) {
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT && key.matches("SolutionInfo|LPSolution|MIPSolution")) {
                readObject(parser);
            } else if ((token == JsonToken.START_ARRAY || token == JsonToken.VALUE_STRING)
                    && key.matches("ColValue|(?:Col|Row)(?:Dual|Basis)")
                    && arrays.add(key)) {
                readArray(parser, key);
            } else if (token.isNumeric() && key.equals("ObjVal")) {
                statedObjective = parser.getDoubleValue();
                basis.values()
                        .objective(
                                Text.of(parser.getString()),
                                parser.currentLocation().getLineNr(),
                                1);
            } else {
                parser.skipChildren();
            }
        }
    }

    private void readArray(JsonParser parser, String key) {
        Axis axis = key.startsWith("Row") ? Axis.ROW : Axis.COLUMN;
        List<Text> names = basis.solversNames(axis);
        int line = parser.currentLocation().getLineNr();
        List<Text> numbers = numbers(parser, names.size(), line);
        if (numbers.size() != names.size()) {
            throw in.fail(
                    line,
                    1,
                    key + " does not have one number for each of the model's " + names.size() + " " + axis + "s; "
                            + ADVICE);
        }
        for (int i = 0; i < names.size(); i++) {
            if (key.endsWith("Value")) {
                addToObjective(names.get(i), numbers.get(i).decimal());
                basis.values().value(axis, names.get(i), numbers.get(i), line, 1);
            } else if (key.endsWith("Dual")) {
                basis.values().price(axis, names.get(i), numbers.get(i), line, 1);
            } else {
                basis.add(axis, names.get(i), status(axis, numbers.get(i), line), line, 1);
            }
        }
    }

    /** Stops at one more than is expected. */
    private List<Text> numbers(JsonParser parser, int expected, int line) {
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            try {
                return PackedArray.unpack(parser.getString(), expected);
            } catch (IOException | IllegalArgumentException damaged) {
                throw in.fail(line, 1, "these numbers cannot be unpacked; copy the file again, or save a basis");
            }
        }
        List<Text> numbers = new ArrayList<>();
        while (numbers.size() <= expected && parser.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(Text.of(parser.currentToken().isNumeric() ? parser.getString() : "NaN"));
            in.madeProgress();
        }
        return numbers;
    }

    private Status status(Axis axis, Text code, int line) {
        if (!CODE.matcher(code.toString()).matches()) {
            throw in.fail(line, 1, "unknown status " + code.quoted() + "; use 0, 1, 2, 3 or 4");
        }
        Status status = STATUSES.get((int) code.decimal());
        // The view reverses the rows, as COPT does on its cards.
        return axis == Axis.ROW ? status.opposite() : status;
    }
}
