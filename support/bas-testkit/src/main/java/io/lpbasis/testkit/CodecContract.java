package io.lpbasis.testkit;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import io.lpbasis.testkit.internal.CodecChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit tests that every codec must pass. Extend this in a test class, and pass the name of the format.
 *
 * <p>The codec is loaded as a user's program loads it, so its registration is tested too. For a format that is only
 * read, override {@link #fileOf} as well, or extend {@link SolutionContract} instead, as a binary one must. A check that
 * makes no sense for the kind of format is skipped, with the reason.
 */
public abstract class CodecContract {
    private final String format;

    /** Creates the tests for the format with the given {@link Codec#name}. */
    protected CodecContract(String format) {
        this.format = format;
    }

    /**
     * Returns the text that the format's solver would save for a basis. Override it if the codec cannot write.
     *
     * @param basis a complete basis, in the model's order and in the codec's row sides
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
