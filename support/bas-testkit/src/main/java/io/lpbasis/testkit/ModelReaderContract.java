package io.lpbasis.testkit;

import io.lpbasis.core.ModelReader;
import io.lpbasis.testkit.internal.ModelReaderChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit tests that every model reader must pass. Extend this in a test class, and pass the reader and some small
 * models.
 *
 * <p>Each model must give the same result in every encoding and with every line end. The reader must keep to the
 * limits, and must answer a damaged file with a result or an error.
 */
public abstract class ModelReaderContract {
    private final Class<? extends ModelReader> type;
    private final List<Path> samples;

    /**
     * Creates the tests for a reader.
     *
     * @param type the reader's class, which must be registered as a service
     * @param samples at least one model, as plain text in UTF-8
     */
    protected ModelReaderContract(Class<? extends ModelReader> type, Path... samples) {
        this.type = type;
        this.samples = List.of(samples);
    }

    @TestFactory
    final Stream<DynamicTest> keepsTheContract() {
        ModelReader reader = ServiceLoader.load(ModelReader.class).stream()
                .filter(provider -> provider.type().equals(type))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "name " + type.getName() + " in META-INF/services/" + ModelReader.class.getName()))
                .get();
        ModelReaderChecks checks = new ModelReaderChecks(DynamicTests.registeredFormats(), reader);
        return DynamicTests.of(checks.general(), samples, checks::on);
    }
}
