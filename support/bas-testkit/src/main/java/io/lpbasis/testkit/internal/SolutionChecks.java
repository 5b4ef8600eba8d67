package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static io.lpbasis.testkit.internal.Check.requireEqual;

import io.lpbasis.core.Algebra;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Report;
import io.lpbasis.core.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contract of a format whose files a solver writes, tried on samples. They may hold values, statuses or both. */
public final class SolutionChecks {
    /** Far above what printing does to a value, and far below what misreading does. */
    private static final double TOLERANCE = 1e-4;

    private final Bas bas;
    private final Codec codec;
    private final ReadingChecks reading;

    /** Takes the model that the samples were saved for, which a sample with statuses and names can do without. */
    public SolutionChecks(Bas formats, String format, @Nullable Model model) {
        bas = formats.withWarnings(warning -> {}).withHints(hint -> {});
        codec = formats.codec(format);
        reading = new ReadingChecks(bas, model, codec.name(), SampleFile.isBinary(codec), SolutionChecks::read);
    }

    /** Returns the checks that need no sample. */
    public List<Check> general() {
        return List.of(CodecChecks.isDescribed(codec), onOthersFiles());
    }

    Check onOthersFiles() {
        return new Check("leaves other formats' files alone, and survives being given one", this::leavesOthersAlone);
    }

    private void leavesOthersAlone() throws IOException {
        for (SampleFile file : SampleBasis.filesOfOthers(bas, codec.name())) {
            // A dialect is asked only about the files of its format.
            require(
                    codec.dialectOf().isPresent() || file.matchOf(codec) != Codec.Match.YES,
                    "it says YES to " + file.name() + "; look for a keyword that only its own files have");
            read(reading.bas(), file.input().withFormat(codec.name()));
        }
    }

    /** Returns the checks on one sample. */
    public List<Check> on(Path sample) {
        ReadingChecks.Source source = () -> SampleFile.read(sample, reading.binary());
        Stream<Check> own = Stream.of(
                new Check("recognises its file", () -> recognises(source.get())),
                new Check("reads a valid basis, or feasible values", () -> isRight(source.get())));
        return reading.onSample(sample, own, codec.hasEndMark());
    }

    private void recognises(SampleFile file) throws IOException {
        require(
                file.matchOf(codec) != Codec.Match.NO || codec.features().contains(Feature.KNOWN_BY_EXTENSION),
                "it says NO to the sample");
        requireEqual(codec.name(), bas.formatOf(file.input()).name(), "another format takes the file");
    }

    private void isRight(SampleFile file) throws IOException {
        Recorder recorder = new Recorder();
        Report report = reading.bas().withAlgebra(recorder).check(file.input());
        if (!report.passed()) {
            throw new BasisException(report.diagnostics());
        } else if (recorder.solution != null) {
            requireFeasible(recorder.solution);
        } else {
            Basis patch = report.basis().orElseThrow().patch();
            require(
                    !patch.columns().isEmpty() || !patch.rows().isEmpty(),
                    "the sample gives the standard basis, as an empty file would; if it holds only values, end read "
                            + "with basis.values().insteadOfBasis");
        }
    }

    private static void requireFeasible(Solution solution) {
        Model model = solution.model();
        Coefficients matrix = model.coefficients().orElse(null);
        double[] activities = new double[model.size(Axis.ROW)];
        double[] slack = new double[activities.length];
        for (int column = 0; column < model.size(Axis.COLUMN); column++) {
            double value = solution.value(Axis.COLUMN, column);
            double error = solution.error(value) + TOLERANCE * Math.abs(value);
            requireWithinBounds(model, Axis.COLUMN, column, value, error);
            if (matrix != null) {
                for (int entry = matrix.start(column); entry < matrix.start(column + 1); entry++) {
                    activities[matrix.rowAt(entry)] += matrix.valueAt(entry) * value;
                    slack[matrix.rowAt(entry)] += Math.abs(matrix.valueAt(entry)) * error;
                }
            }
        }
        for (int row = 0; matrix != null && row < activities.length; row++) {
            requireWithinBounds(model, Axis.ROW, row, activities[row], slack[row]);
        }
    }

    private static void requireWithinBounds(Model model, Axis axis, int index, double value, double error) {
        if (Math.max(model.lower(axis, index) - value, value - model.upper(axis, index)) > error + TOLERANCE) {
            throw new AssertionError(axis + " " + model.nameAt(axis, index).quoted() + " is " + value
                    + ", outside its bounds; either the values are misread, or the sample is not a feasible solution");
        }
    }

    private static ReadOutcome read(Bas bas, Input input) throws IOException {
        Recorder recorder = new Recorder();
        Report report = bas.withAlgebra(recorder).check(input);
        Solution solution = recorder.solution;
        if (solution == null || report.basis().isEmpty()) {
            return ReadOutcome.of(report);
        }
        List<Double> values = new ArrayList<>();
        for (int column = 0; column < solution.model().size(Axis.COLUMN); column++) {
            values.add(solution.value(Axis.COLUMN, column));
        }
        return new ReadOutcome(values, report.diagnostics());
    }

    /** Keeps the values that a codec gives, and answers with the standard basis. */
    private static final class Recorder implements Algebra {
        private @Nullable Solution solution;

        @Override
        public void choose(Solution given) {
            solution = given;
            for (Axis axis : Axis.values()) {
                for (int index = 0; index < given.model().size(axis); index++) {
                    given.setStatus(axis, index, axis.standardStatus());
                }
            }
        }

        @Override
        public Optional<String> singularity(Basis basis, Model model) {
            return Optional.empty();
        }
    }
}
