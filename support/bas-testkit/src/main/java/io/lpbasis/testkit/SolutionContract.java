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
 * The JUnit tests that every codec for solution files must pass. Extend this in a test class, and pass the name of the
 * format and some files that its solver wrote.
 *
 * <p>Each file must give a valid basis or feasible values, in every encoding and with every line end. The codec must
 * answer a damaged file with a result or an error.
 */
public abstract class SolutionContract {
    private final String format;
    private final Model model;
    private final List<Path> samples;

    /**
     * Creates the tests for a format.
     *
     * @param format the codec's {@link Codec#name}
     * @param model a small model, with its coefficients
     * @param samples at least one solution of that model, as plain text in UTF-8 unless the format is binary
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
