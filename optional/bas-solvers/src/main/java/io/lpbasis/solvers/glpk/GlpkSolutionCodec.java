package io.lpbasis.solvers.glpk;

import static io.lpbasis.core.Feature.COMMENTS;
import static io.lpbasis.core.Feature.LISTS_EVERYTHING;
import static io.lpbasis.core.Feature.NAME;
import static io.lpbasis.core.Feature.POSITIONAL;
import static io.lpbasis.solvers.LineChecks.has;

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
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.Trait;
import io.lpbasis.solvers.LineChecks;
import io.lpbasis.solvers.WritableCodec;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The solution file that {@code glpsol -w} writes and {@code glpsol --ini} starts from. Only the statuses are a basis,
 * so its values are only checked against the bounds, and are written as zeros.
 */
public final class GlpkSolutionCodec extends WritableCodec {
    private static final String MODEL = "(?i)\\A(?:c(?: .*)?\\n)*+p\\s+(?:lp|mip)\\s+m(?:in|ax)\\s";
    private static final String MATHPROG_OR_NL = "(?m)^var \\w.*;|\\Ag\\d[\\d ]*+\\s# problem";

    /** Two counts, and then either two statuses and the objective above entries of three numbers, or a MIP's of one. */
    private static final String OLD_SOLUTION =
            "^\\d+ \\d+\\n(?:[1-6] [1-6] \\S+\\n[1-5] \\S+ \\S+|[1-6] \\S+\\n[-+.\\de]+)\\n";

    private static final Set<Feature> FEATURES = Set.of(LISTS_EVERYTHING, POSITIONAL, NAME, COMMENTS);

    public GlpkSolutionCodec() {
        super("glpk", "GLPK solution, which has no names", List.of("sol"), FEATURES);
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        boolean commented = false;
        for (Line line : lines) {
            if (!line.is(0, "c")) {
                return line.is(0, "s") && GlpkSolutionReader.isKnownKind(line) ? Match.YES : Match.NO;
            }
            if (line.is(1, GlpkSolutionReader.PROBLEM)) {
                return Match.YES;
            }
            commented = true;
        }
        return commented ? Match.MAYBE : Match.NO;
    }

    @Override
    public Optional<String> refusal(Iterable<Line> lines) {
        String start = LineChecks.start(lines);
        if (has(start, MODEL)) {
            return Optional.of("this is a model in GLPK's own format, which is not read; turn it into MPS with "
                    + "'glpsol --glp FILE --check --wfreemps model.mps'");
        }
        return has(start, OLD_SOLUTION)
                ? Optional.of("this is a solution as GLPK wrote it before version 4.58, which is not read; "
                        + "write it with a later glpsol -w, or save the report with -o")
                : Optional.empty();
    }

    @Override
    public boolean isUnreadModel(Iterable<Line> lines) {
        return has(LineChecks.start(lines), MODEL + "|" + MATHPROG_OR_NL);
    }

    @Override
    public void view(SolverView view) {
        if (view.model("lp").isPresent()) {
            view.misreads(Trait.EMPTY_SECTION, Trait.WIDE_BINARY, Trait.UPPER_THEN_FREE);
        }
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        new GlpkSolutionReader(in, basis).read();
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        Model model = out.model().orElseThrow();
        // The bare comment closes the banner, so that the basis's own comments are not taken for part of it.
        out.write("c " + GlpkSolutionReader.PROBLEM + "    " + basis.name().orElse("") + "\nc\n");
        for (String comment : basis.comments()) {
            out.write(comment.isEmpty() ? "c" : "c ").write(comment).write('\n');
        }
        out.write("s bas " + model.size(Axis.ROW) + " " + model.size(Axis.COLUMN) + " u u 0\n");
        for (Axis axis : List.of(Axis.ROW, Axis.COLUMN)) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                out.write(axis == Axis.ROW ? "i " : "j ")
                        .write(Integer.toString(i + 1))
                        .write(' ');
                out.write(code(entries.statusAt(i), model.lower(axis, i) == model.upper(axis, i)))
                        .write(" 0 0\n");
            }
        }
        out.write("e o f\n");
    }

    private static char code(Status status, boolean fixed) {
        return switch (status) {
            case BASIC -> 'b';
            case LOWER -> fixed ? 's' : 'l';
            case UPPER -> 'u';
            case FREE -> 'f';
            case SUPERBASIC -> throw new AssertionError("not among this format's features");
        };
    }
}
