package io.lpbasis.testkit;

import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import io.lpbasis.testkit.internal.SolutionChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What a codec for solution files must do. Extend this in a test class, and name the format and some files that its
 * solver wrote. Each must give a valid basis or feasible values, however it is saved, and no damage may crash the codec.
 */
public abstract class SolutionContract {
    private final String format;
    private final Model model;
    private final List<Path> samples;

    /**
     * Takes the codec's {@link Codec#name}, a small model with its coefficients, and files of a solution to it, as plain
     * text in UTF-8.
     */
    protected SolutionContract(String format, Model model, Path... samples) {
        this.format = format;
        this.model = model;
        this.samples = List.of(samples);
    }

    @TestFactory
    final Stream<DynamicTest> keepsTheContract() {
        SolutionChecks checks = new SolutionChecks(DynamicTests.registeredFormats(), format, model);
        return DynamicTests.of(checks.general(), samples, checks::on);
    }
}
