package io.lpbasis.core;

import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.values.ListedValues;
import io.lpbasis.core.internal.values.PrintedNumber;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the numbers of a solution file while a codec reads it.
 *
 * <p>If the file has no statuses, call {@link #insteadOfBasis} last, and bas makes a basis from the numbers. Otherwise
 * the numbers are discarded, and so are any errors in them. The {@code line} and {@code column} parameters give an
 * entry's place in the file, for messages.
 */
public final class Values {

    private record Fault(int line, int column, String message) {}

    private final ListedValues listed;
    private final DiagnosticCollector problems;
    private final Runnable madeProgress;
    private final List<Fault> faults = new ArrayList<>();

    Values(ListedValues listed, DiagnosticCollector problems, Runnable madeProgress) {
        this.listed = listed;
        this.problems = problems;
        this.madeProgress = madeProgress;
    }

    /**
     * Discards the numbers so far. Call this before each solution in a file that has several, of which the last
     * counts.
     */
    public void startOver() {
        listed.clear();
    }

    /**
     * Adds the value of a column or the activity of a row.
     *
     * @param number the number as the file prints it, which may be a fraction such as {@code 1/3}. Its
     *     digits tell bas how precise the file is
     */
    public void value(Axis axis, Text name, Text number, int line, int column) {
        int index = index(axis, name, line, column);
        PrintedNumber printed = parse(number, line, column);
        if (!Double.isNaN(listed.table(axis).value(index))) {
            repeated(axis, index, line, column);
        } else if (Double.isFinite(printed.value())) {
            listed.table(axis).setValue(index, printed.value());
            listed.digits = Math.max(listed.digits, printed.digits());
            listed.decimals = Math.max(listed.decimals, printed.decimals());
            madeProgress.run();
        }
    }

    /** Adds a <em>price</em>: a column's reduced cost or a row's dual value. */
    public void price(Axis axis, Text name, Text number, int line, int column) {
        int index = index(axis, name, line, column);
        double price = parse(number, line, column).value();
        if (!Double.isNaN(listed.price(axis, index))) {
            repeated(axis, index, line, column);
        } else if (Double.isFinite(price)) {
            listed.setPrice(axis, index, price);
            madeProgress.run();
        }
    }

    /**
     * Adds a value that has already been parsed. A {@code double} does not show how many decimals the file had, so bas
     * uses only its significant digits to judge the precision.
     */
    public void value(Axis axis, Text name, double number, int line, int column) {
        int printedDecimals = listed.decimals;
        value(axis, name, Text.of(Double.toString(number)), line, column);
        listed.decimals = printedDecimals;
    }

    /** Adds a reduced cost or dual value that has already been parsed. */
    public void price(Axis axis, Text name, double number, int line, int column) {
        price(axis, name, Text.of(Double.toString(number)), line, column);
    }

    /** Adds a value, given the indexes of its name and its number among the words of a line. */
    public void value(Axis axis, Line line, int nameWord, int numberWord) {
        value(axis, line.word(nameWord), line.word(numberWord), line.number(), line.column(nameWord));
    }

    /** Adds a reduced cost or dual value, given the indexes of its name and its number among the words of a line. */
    public void price(Axis axis, Line line, int nameWord, int numberWord) {
        price(axis, line.word(nameWord), line.word(numberWord), line.number(), line.column(nameWord));
    }

    /**
     * Gives a second reading of a column's value, such as 2000 beside 2 for {@code 2.000}. bas takes either all the first
     * readings or all the second, whichever are feasible. If that does not decide, it reports an error.
     *
     * @throws IllegalArgumentException if the column has not been added, or the number is not finite
     */
    public void otherReading(Text column, double number) {
        int index = listed.table(Axis.COLUMN).indexOf(column);
        if (index < 0 || !Double.isFinite(number)) {
            throw new IllegalArgumentException(
                    "column " + column.quoted() + " needs a value first, and a finite other one");
        }
        listed.otherReadings.put(index, number);
    }

    /**
     * Gives the objective that the file states. bas warns if the values have another one. It allows for a solver that
     * flips the sign or leaves out the constant, and it ignores text that is not a finite number.
     */
    public void objective(Text number, int line, int column) {
        listed.objective = new Word(number, line, column);
    }

    /**
     * Declares that the writer prints at least so many significant digits, and drops trailing zeros. Without this call,
     * {@code 0.25} may have been rounded to two decimals.
     */
    public void significantDigits(int count) {
        listed.digits = Math.max(listed.digits, count);
        listed.digitsAreKnown = true;
    }

    /**
     * Declares that the file lists every column, even those at zero, so that a missing one is an error. By default a
     * missing column is 0.
     */
    public void listEveryColumn() {
        listed.listsEveryColumn = true;
    }

    /**
     * Declares that the file lists only the integer columns, as a MIP start does. bas warns if the model has others.
     */
    public void listOnlyIntegers() {
        listed.listsOnlyIntegers = true;
    }

    /**
     * Declares that the file has no statuses, so that bas makes a basis from these numbers.
     *
     * @param file what the file is, for messages, such as "a solution file of Cbc"
     */
    public void insteadOfBasis(String file) {
        listed.fileDescription = file;
        faults.forEach(fault -> problems.error(fault.line, fault.column, fault.message));
    }

    private int index(Axis axis, Text name, int line, int column) {
        AxisStorage table = listed.table(axis);
        // A price usually follows the value of the same name, and comparing is faster than hashing.
        int last = table.size() - 1;
        int index = last >= 0 && table.names.get(last).equals(name) ? last : table.add(name);
        if (!table.hasStatus(index)) {
            problems.admit(name, listed.size(), line, column);
            table.setStatus(index, Status.SUPERBASIC);
            table.setPlace(index, line, column);
        }
        return index;
    }

    private PrintedNumber parse(Text number, int line, int column) {
        PrintedNumber printed = PrintedNumber.of(number);
        if (!Double.isFinite(printed.value())) {
            fault(line, column, number.quoted() + " is not a finite number; pass the solution of a run that found one");
        }
        return printed;
    }

    private void repeated(Axis axis, int index, int line, int column) {
        String subject = axis + " " + listed.table(axis).names.get(index).quoted();
        fault(
                line,
                column,
                subject + " is given twice, first on line " + listed.table(axis).line(index) + "; keep one");
    }

    private void fault(int line, int column, String message) {
        if (faults.size() < problems.reporting.limits().diagnostics()) {
            faults.add(new Fault(line, column, message));
        }
    }
}
