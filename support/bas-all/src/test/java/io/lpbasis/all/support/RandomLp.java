package io.lpbasis.all.support;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small LP, and its text in each format. Every column is in the objective, so that all formats agree on the order. */
public record RandomLp(boolean maximize, int constant, List<Column> columns, List<Row> rows) {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final List<String> STEMS = List.of("x", "flow_", "e", "Bounds_", "y#", "q&~");

    public record Column(String name, double cost, double lower, double upper) {}

    public record Row(String name, Map<String, Double> terms, double lower, double upper) {
        boolean isRanged() {
            return lower > -INF && upper < INF && lower != upper;
        }

        String relation() {
            return lower == upper ? "=" : lower > -INF ? ">=" : "<=";
        }

        double rhs() {
            return lower > -INF ? lower : upper;
        }
    }

    /** With {@code ranges} false it keeps to what GLPK reads in an LP file: no ranged row, and no constant. */
    public static RandomLp of(Random random, boolean ranges) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0, size = 1 + random.nextInt(8); i < size; i++) {
            double low = number(random);
            double lower = List.of(0.0, -INF, low).get(random.nextInt(3));
            double upper = List.of(INF, Math.max(lower, low), Math.max(lower, low) + 2.5)
                    .get(random.nextInt(3));
            columns.add(new Column(STEMS.get(random.nextInt(STEMS.size())) + "_" + i, number(random), lower, upper));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0, size = 1 + random.nextInt(6); i < size; i++) {
            Map<String, Double> terms = new LinkedHashMap<>();
            for (int count = 1 + random.nextInt(4); count > 0; count--) {
                terms.put(columns.get(random.nextInt(columns.size())).name, number(random));
            }
            double rhs = number(random);
            int kind = random.nextInt(ranges ? 4 : 3);
            rows.add(new Row(
                    "row" + i,
                    terms,
                    kind == 0 ? -INF : rhs,
                    List.of(rhs, INF, rhs, rhs + 4).get(kind)));
        }
        return new RandomLp(random.nextBoolean(), ranges ? random.nextInt(5) : 0, columns, rows);
    }

    /** Eighths, which no format rounds; and never zero. */
    private static double number(Random random) {
        return (1 + random.nextInt(80)) / (random.nextBoolean() ? 8.0 : -8.0);
    }

    public String mps() {
        StringBuilder text = new StringBuilder("NAME\nOBJSENSE\n " + (maximize ? "MAX" : "MIN") + "\nROWS\n N cost\n");
        rows.forEach(
                row -> text.append(line(Map.of("=", "E", ">=", "G", "<=", "L").get(row.relation()), row.name)));
        text.append("COLUMNS\n");
        for (Column column : columns) {
            text.append(line(column.name, "cost", column.cost));
            rows.stream()
                    .filter(row -> row.terms.containsKey(column.name))
                    .forEach(row -> text.append(line(column.name, row.name, row.terms.get(column.name))));
        }
        text.append("RHS\n").append(line("set", "cost", -constant));
        rows.forEach(row -> text.append(line("set", row.name, row.rhs())));
        text.append("RANGES\n");
        rows.stream().filter(Row::isRanged).forEach(row -> text.append(line("set", row.name, row.upper - row.lower)));
        text.append("BOUNDS\n");
        for (Column column : columns) {
            text.append(line("LO", "set", column.name, finite(column.lower)));
            text.append(line("UP", "set", column.name, finite(column.upper)));
        }
        return text + "ENDATA\n";
    }

    public String cplex(Random random) {
        StringBuilder text = new StringBuilder(maximize ? "Maximize" : "min");
        text.append("\n cost:").append(objective(random)).append("\nSubject To\n");
        for (Row row : rows) {
            text.append(
                    row.isRanged()
                            ? line(row.name + ":", row.lower, "<=", sum(row.terms, random), "<=", row.upper)
                            : line(row.name + ":", sum(row.terms, random), row.relation(), row.rhs()));
        }
        text.append("Bounds\n");
        for (Column column : columns) {
            text.append(line(
                    column.lower == -INF ? "-inf" : column.lower,
                    "<=",
                    column.name,
                    "<=",
                    column.upper == INF ? "+inf" : column.upper));
        }
        return text + "End\n";
    }

    public String lpSolve(Random random) {
        StringBuilder text = new StringBuilder((maximize ? "max:" : "min:") + objective(random) + ";\n");
        for (Row row : rows) {
            text.append(line(row.name + ":", sum(row.terms, random), row.relation(), row.rhs(), ";"));
            text.append(row.isRanged() ? line(row.name + ":", "<=", row.upper, ";") : "");
        }
        for (Column column : columns) {
            text.append(line(column.name, ">=", finite(column.lower), ";"));
            text.append(column.upper == INF ? "" : line(column.name, "<=", column.upper, ";"));
        }
        return text.toString();
    }

    private String objective(Random random) {
        Map<String, Double> costs = new LinkedHashMap<>();
        columns.forEach(column -> costs.put(column.name, column.cost));
        return sum(costs, random) + (constant == 0 ? "" : " + " + constant);
    }

    private static String sum(Map<String, Double> terms, Random random) {
        StringBuilder sum = new StringBuilder();
        terms.forEach((name, value) -> sum.append(List.of("", " ", "\n ").get(random.nextInt(3)))
                .append(value < 0 ? '-' : '+')
                .append(" ".repeat(random.nextInt(2)))
                .append(Math.abs(value) == 1 ? "" : Math.abs(value) + " ")
                .append(name));
        return sum.toString();
    }

    private static double finite(double bound) {
        return Math.max(-1e30, Math.min(bound, 1e30));
    }

    private static String line(Object... words) {
        return Stream.of(words).map(String::valueOf).collect(joining(" ", " ", "\n"));
    }

    /** Returns what a model says, in the same terms. */
    public static RandomLp from(Model model) {
        Coefficients numbers = model.coefficients().orElseThrow();
        List<Row> rows = IntStream.range(0, model.size(Axis.ROW))
                .mapToObj(i -> new Row(
                        model.nameAt(Axis.ROW, i).toString(),
                        new LinkedHashMap<>(),
                        model.lower(Axis.ROW, i),
                        model.upper(Axis.ROW, i)))
                .toList();
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < model.size(Axis.COLUMN); j++) {
            String name = model.nameAt(Axis.COLUMN, j).toString();
            columns.add(new Column(name, numbers.cost(j), model.lower(Axis.COLUMN, j), model.upper(Axis.COLUMN, j)));
            for (int k = numbers.start(j); k < numbers.start(j + 1); k++) {
                rows.get(numbers.rowAt(k)).terms.put(name, numbers.valueAt(k));
            }
        }
        boolean maximize = numbers.sense().equals(Optional.of(Coefficients.Sense.MAXIMIZE));
        return new RandomLp(maximize, (int) numbers.constant(), columns, rows);
    }
}
