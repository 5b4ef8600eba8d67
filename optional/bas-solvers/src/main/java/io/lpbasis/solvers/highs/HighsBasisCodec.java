package io.lpbasis.solvers.highs;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec.Match;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Trait;
import io.lpbasis.solvers.LineChecks;
import io.lpbasis.solvers.WritableCodec;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What both versions of HiGHS's basis file have in common. */
abstract class HighsBasisCodec extends WritableCodec {
    private static final List<Status> BY_CODE = List.of(Status.LOWER, Status.BASIC, Status.UPPER, Status.FREE);
    private static final char NO_SIDE = '4';
    private static final String DEFAULT_ROW = "HiGHS_R";

    private final String magic;
    private final String version;

    HighsBasisCodec(String name, String description, String magic, String version, Feature... features) {
        super(name, description, List.of("bas"), Set.of(features));
        this.magic = magic;
        this.version = version;
    }

    abstract void readEntries(TextInput in, Axis axis, Line heading, Draft basis) throws IOException;

    abstract void writeEntries(Statuses entries, TextOutput out) throws IOException;

    @Override
    public Match recognise(Iterable<Line> lines) {
        Line first = lines.iterator().next();
        return !isTitle(first) ? Match.NO : first.is(1, version) ? Match.YES : Match.MAYBE;
    }

    /** Some releases put the new word before the old version. */
    private static boolean isTitle(Line line) {
        return line.is(0, "HiGHS") || line.is(0, "HiGHS_basis_file");
    }

    // file = title ("None" | "Valid" "# Columns" count entries "# Rows" count entries)
    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Line title = LineChecks.next(in);
        if (!isTitle(title) || !title.is(1, version)) {
            throw in.fail(
                    title,
                    0,
                    "this is not a " + name() + " file, which starts with '" + magic + " " + version
                            + "'; check its format and version");
        }
        Line validity = LineChecks.next(in);
        if (validity.is(0, "None")) {
            throw in.fail(
                    validity, 0, "this HiGHS file holds no basis; solve again with the simplex solver or crossover");
        } else if (!validity.is(0, "Valid")) {
            throw in.fail(
                    validity, 0, "'Valid' or 'None' belongs here; the file is damaged or cut short, so copy it again");
        }
        for (Axis axis : Axis.values()) {
            Line heading = LineChecks.next(in);
            if (!isHeading(heading, axis)) {
                throw in.fail(
                        heading,
                        0,
                        "'# " + heading(axis) + "' and a count belong here; correct the count above, "
                                + "or copy the file again if it is cut short");
            }
            readEntries(in, axis, heading, basis);
        }
        LineChecks.requireEnd(in, basis);
    }

    static boolean isHeading(Line line, Axis axis) {
        return line.size() == 3 && line.is(0, "#") && line.is(1, heading(axis));
    }

    private static String heading(Axis axis) {
        return axis == Axis.ROW ? "Rows" : "Columns";
    }

    /** Returns the status of a code, after reporting it if it is unknown or leaves the side open. */
    static Status status(TextInput in, Axis axis, Text name, Text code, int line, int column) {
        int digit = code.length() == 1 ? code.byteAt(0) : 0;
        if (digit >= '0' && digit < NO_SIDE) {
            return BY_CODE.get(digit - '0');
        }
        if (digit != NO_SIDE) {
            in.error(
                    line,
                    column,
                    "unknown status " + code.quoted() + "; use 0 lower, 1 basic, 2 upper, 3 free or 4 nonbasic");
        } else if (in.model().filter(model -> model.has(Trait.QUADRATIC)).isPresent()) {
            in.warn(
                    line,
                    column,
                    "in a quadratic model status 4 is off its bounds, and is read as superbasic; "
                            + "this is not an LP basis, so expect the next solver to pivot");
            return Status.SUPERBASIC;
        } else if (in.model().filter(model -> settlesSide(model, axis, name)).isEmpty()) {
            in.warn(
                    line,
                    column,
                    "status 4 is nonbasic with no side stated, and is read as lower, which is wrong for a "
                            + "quadratic model; write 0 or 2 to be sure");
        }
        return Status.LOWER;
    }

    private static boolean settlesSide(Model model, Axis axis, Text name) {
        int index = model.indexOf(axis, name);
        return index >= 0 && !model.hasTwoSides(axis, index);
    }

    static char code(Status status) {
        return (char) ('0' + BY_CODE.indexOf(status));
    }

    @Override
    public void view(SolverView view) {
        view.misreads(Trait.SEMI_CONTINUOUS);
        view.respell(name -> name.strip().replace(' ', '_'));
        view.model("lp").ifPresent(model -> viewLpFile(view, model));
    }

    private static void viewLpFile(SolverView view, Model model) {
        view.misreads(
                Trait.CONSTANT_ON_LEFT,
                Trait.REPEAT_IN_OBJECTIVE,
                Trait.WIDE_BINARY,
                Trait.UPPER_THEN_FREE,
                Trait.REPEATED_ROW_NAME);
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            Text name = model.nameAt(Axis.COLUMN, column);
            if (name.length() > 3
                    && (name.slice(0, 3).isKeyword("inf") || name.slice(0, 3).isKeyword("nan"))) {
                view.misreads("the name " + name.quoted() + ", whose start it takes for a number");
                break;
            }
        }
        model.unnamedRows().forEach(row -> view.rename(Axis.ROW, row, DEFAULT_ROW + row));
        if (model.unnamedRows().findAny().isPresent()
                && IntStream.range(0, model.size(Axis.ROW))
                        .anyMatch(row -> model.nameAt(Axis.ROW, row).toString().startsWith(DEFAULT_ROW))) {
            view.number(Axis.ROW, "r");
        }
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        out.write(magic + " " + version + "\nValid\n");
        for (Axis axis : Axis.values()) {
            out.write("# " + heading(axis) + " " + basis.statuses(axis).size() + "\n");
            writeEntries(basis.statuses(axis), out);
        }
    }
}
