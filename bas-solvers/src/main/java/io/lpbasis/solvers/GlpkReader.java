package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.util.List;

/** Reads one solution file of GLPK. */
final class GlpkReader {
    /** The first word of the banner, which goes on with facts about the run and ends in a bare comment. */
    static final String PROBLEM = "Problem:";

    private static final List<String> BANNER = List.of("Rows:", "Columns:", "Non-zeros:", "Status:", "Objective:");

    private final TextInput in;
    private final Draft basis;
    private boolean inBanner;
    private boolean started;

    GlpkReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
    }

    // file = "s bas" rows columns ... {("i" | "j") number status ...} "e o f", with "c" comments anywhere
    void read() throws IOException {
        Line solution = next();
        if (solution.is(0, "s") && (solution.is(1, "mip") || solution.is(1, "ipt"))) {
            throw in.fail(
                    solution,
                    1,
                    "this GLPK file holds no basis, but an " + (solution.is(1, "mip") ? "integer" : "interior-point")
                            + " solution; run glpsol --simplex --nomip");
        } else if (solution.is(0, PROBLEM)) {
            throw in.fail(
                    solution,
                    0,
                    "this is the report that glpsol -o prints, which holds no basis; save one with glpsol -w");
        } else if (!solution.is(0, "s") || !solution.is(1, "bas")) {
            throw in.fail(
                    solution,
                    0,
                    "this is not a solution file of GLPK, which has 's bas' here; save one with glpsol -w");
        }
        Model model = in.requireModel();
        int rows = Listing.count(in, solution, 2);
        if (rows == model.size(Axis.ROW) + 1) {
            throw in.fail(
                    solution,
                    2,
                    "the basis has " + rows + " rows and the model has " + (rows - 1) + ", as when "
                            + "glpsol solves a MathProg model and counts its objective; save the basis from a run on the MPS file");
        }
        int count = Listing.modelsCount(in, solution, 2, Axis.ROW) + Listing.modelsCount(in, solution, 3, Axis.COLUMN);
        Line line = next();
        for (; !line.is(0, "e"); line = next()) {
            count -= readEntry(line, model) ? 1 : 0;
        }
        if (count > 0) {
            in.error(line, 0, count + " of the rows and columns have no status; copy the file again");
        }
        Listing.requireEnd(in);
    }

    private boolean readEntry(Line line, Model model) {
        if (line.size() < 3 || !(line.is(0, "i") || line.is(0, "j"))) {
            in.error(line, 0, "a line of 'i' or 'j', a number and a status belongs here; correct it");
            return false;
        }
        Axis axis = line.is(0, "i") ? Axis.ROW : Axis.COLUMN;
        int number = Listing.count(in, line, 1);
        if (number < 1 || number > model.size(axis)) {
            in.error(line, 1, "there is no " + axis + " " + number + "; count from 1 to " + model.size(axis));
            return false;
        }
        return basis.add(axis, model.nameAt(axis, number - 1), status(line), line.number(), line.column(1)) >= 0;
    }

    private Status status(Line line) {
        if (line.is(2, "b")) {
            return Status.BASIC;
        } else if (line.is(2, "u")) {
            return Status.UPPER;
        } else if (line.is(2, "f")) {
            return Status.FREE;
        } else if (!line.is(2, "l") && !line.is(2, "s")) {
            in.error(line, 2, "unknown status " + line.word(2).quoted() + "; use b, l, u, f or s");
        }
        return Status.LOWER;
    }

    /** Returns the next line that is no comment. */
    private Line next() throws IOException {
        Line line = Listing.next(in);
        for (; line.is(0, "c"); line = Listing.next(in)) {
            readComment(line);
        }
        started = true;
        inBanner = false;
        return line;
    }

    private void readComment(Line line) {
        if (!started && line.is(1, PROBLEM)) {
            basis.header().name(line.size() > 2 ? line.from(2).toString() : null);
            inBanner = true;
        } else if (inBanner && line.size() == 1) {
            inBanner = false;
        } else if (!inBanner || BANNER.stream().noneMatch(word -> line.is(1, word))) {
            Text text = line.text();
            basis.comment(
                    text.slice(Math.min(line.end(0) + 1, text.length()), text.length())
                            .toString(),
                    line.number());
        }
        started = true;
    }
}
