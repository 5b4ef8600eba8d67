package io.lpbasis.testkit;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import io.lpbasis.testkit.internal.CodecChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every codec must do. Extend this in a test class and name the format; the codec is found as users' programs find
 * it, so its registration is tested too. For a format that is only read, override {@link #fileOf} as well, or extend
 * {@link SolutionContract} instead.
 */
public abstract class CodecContract {
    private final String format;

    /** Takes the codec's {@link Codec#name}. */
    protected CodecContract(String format) {
        this.format = format;
    }

    /**
     * For a codec that cannot write, returns a file as the format's solver would save it. The basis is complete, in
     * the model's order and in the codec's row sides.
     */
    protected String fileOf(Basis basis, Model model) {
        throw new AssertionError("the format " + format + " is only read; override fileOf to make its files, or "
                + "extend SolutionContract and pass it samples");
    }

    @TestFactory
    final Stream<DynamicTest> keepsTheContract() {
        return DynamicTests.of(new CodecChecks(DynamicTests.registeredFormats(), format, this::fileOf).all());
    }
}
