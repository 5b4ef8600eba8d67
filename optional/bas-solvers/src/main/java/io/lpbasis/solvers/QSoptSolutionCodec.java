package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.Values;
import io.lpbasis.core.internal.BuiltIn;
import java.io.IOException;
import java.util.Iterator;

/** What {@code esolver -O} writes: the status, and sections with the exact numbers that are not zero. */
public final class QSoptSolutionCodec extends SolutionCodec implements BuiltIn {
    public QSoptSolutionCodec() {
        super("qsopt-sol", "QSopt_ex solution, with values and prices", "sol");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Iterator<Line> start = lines.iterator();
        Line first = start.next();
        boolean hasStatus = first.size() == 3
                && first.is(0, "status")
                && first.is(1, "=")
                && Double.isNaN(first.word(2).decimal());
        return hasStatus && (!start.hasNext() || start.next().is(0, "status")) ? Match.YES : Match.NO;
    }

    @Override
    public void view(SolverView view) {
        view.like("qsopt");
    }

    // file = "status =" word "status" word "Value =" number {heading {name "=" number}}
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Line status = LineChecks.next(in);
        if (!status.is(2, "OPTIMAL")) {
            throw in.fail(status, 2, LineChecks.noSolution("QSopt_ex", status.from(2)));
        }
        LineChecks.next(in);
        Values values = basis.values();
        Line heading = status;
        // The slacks come last, and the columns imply them.
        for (Line line = LineChecks.next(in); !line.is(0, "SLACK:"); line = LineChecks.next(in)) {
            if (line.size() < 3 && line.from(0).indexOf(':') > 0) {
                heading = line;
                continue;
            }
            LineChecks.requireWords(in, line, 3, "a name, '=' and a number");
            Text name = LineChecks.name(line, 0, line.size() - 2);
            Text number = line.word(line.size() - 1);
            if (heading.is(0, "VARS:")) {
                values.value(Axis.COLUMN, name, number, line.number(), line.column(0));
            } else if (heading.is(0, "status")) {
                values.objective(number, line.number(), line.column(2));
            } else {
                values.price(
                        heading.is(0, "PI:") ? Axis.ROW : Axis.COLUMN, name, number, line.number(), line.column(0));
            }
        }
        values.significantDigits(16);
        values.insteadOfBasis("a solution file of QSopt_ex");
    }
}
