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
 * What a model reader must do. Extend this in a test class, and name the reader and some small models. Each must read
 * the same however it is saved, within the limits, and no damage may crash the reader.
 */
public abstract class ModelReaderContract {
    private final Class<? extends ModelReader> type;
    private final List<Path> samples;

    /** Takes the reader's class, which must be registered, and files of models, as plain text in UTF-8. */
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
