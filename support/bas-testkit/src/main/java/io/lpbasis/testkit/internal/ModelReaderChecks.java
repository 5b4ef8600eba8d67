package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static io.lpbasis.testkit.internal.Check.requireEqual;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The contract of a format for models, tried on samples. */
public final class ModelReaderChecks {
    private final Bas others;
    private final ModelReader reader;
    private final ReadingChecks reading;

    /** Takes the installed formats, whose files the reader must leave alone. */
    public ModelReaderChecks(Bas formats, ModelReader reader) {
        others = formats.withWarnings(warning -> {}).withHints(hint -> {});
        this.reader = reader;
        Bas alone = Bas.of(List.of(), reader).withWarnings(warning -> {}).withCoefficients(true);
        reading = new ReadingChecks(alone, null, null, false, ModelReaderChecks::read);
    }

    /** Returns the checks that need no sample. */
    public List<Check> general() {
        return List.of(new Check("takes no basis for a model", () -> {
            for (SampleFile file : SampleBasis.filesOfOthers(others, "")) {
                require(
                        !reader.recognises(file.lines()),
                        "it recognises " + file.name() + "; look for a keyword that only its models have");
            }
        }));
    }

    /** Returns the checks on one sample. */
    public List<Check> on(Path sample) {
        ReadingChecks.Source source = () -> SampleFile.read(sample, false);
        Stream<Check> own = Stream.of(
                new Check("recognises its file", () -> recognises(source.get())),
                new Check(
                        "reads the same model with coefficients or without", () -> hasSameNamesAndBounds(source.get())),
                new Check("keeps to the limit on entries", () -> keepsToTheLimit(source.get())));
        return reading.onSample(sample, own, false);
    }

    private void recognises(SampleFile file) {
        require(reader.recognises(file.lines()), "recognises answers false");
    }

    private void hasSameNamesAndBounds(SampleFile file) throws IOException {
        requireEqual(
                namesAndBounds(reading.bas().readModel(file.input())),
                namesAndBounds(reading.bas().withCoefficients(false).readModel(file.input())),
                "the names or bounds depend on wantsCoefficients");
    }

    private void keepsToTheLimit(SampleFile file) throws IOException {
        Model model = reading.bas().readModel(file.input());
        int entries = model.size(Axis.COLUMN) + model.size(Axis.ROW);
        require(entries > 1, "the sample has too few columns and rows; pass a larger one");
        Bas limited = reading.bas().withLimits(Limits.DEFAULT.withEntries(1));
        require(read(limited, file.input()).result() == null, "it reads past the limit; call in.admit for each name");
    }

    private static ReadOutcome read(Bas bas, Input input) throws IOException {
        try {
            Model model = bas.readModel(input);
            return new ReadOutcome(List.of(namesAndBounds(model), coefficients(model)), List.of());
        } catch (BasisException refused) {
            return new ReadOutcome(null, refused.diagnostics());
        }
    }

    private static List<Object> namesAndBounds(Model model) {
        List<Object> entries = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            for (int i = 0; i < model.size(axis); i++) {
                entries.add(List.of(axis, model.nameAt(axis, i), model.lower(axis, i), model.upper(axis, i)));
            }
        }
        return entries;
    }

    private static List<Object> coefficients(Model model) {
        List<Object> numbers = new ArrayList<>();
        model.coefficients().ifPresent(matrix -> {
            numbers.add(List.of(matrix.sense(), matrix.constant()));
            for (int column = 0; column < model.size(Axis.COLUMN); column++) {
                numbers.add(matrix.cost(column));
                for (int entry = matrix.start(column); entry < matrix.start(column + 1); entry++) {
                    numbers.add(List.of(matrix.rowAt(entry), matrix.valueAt(entry)));
                }
            }
        });
        return numbers;
    }
}
