package io.lpbasis.testkit;

import io.lpbasis.core.Bas;
import io.lpbasis.testkit.internal.Check;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Gives checks to JUnit. */
final class DynamicTests {
    private DynamicTests() {}

    static Stream<DynamicTest> of(List<Check> checks) {
        return checks.stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    Assumptions.assumeTrue(check.leftOut() == null, check.leftOut());
                    check.body().run();
                }));
    }

    static Stream<DynamicTest> of(List<Check> general, List<Path> samples, Function<Path, List<Check>> onSample) {
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("the contract needs a sample; pass at least one file");
        }
        return Stream.concat(of(general), samples.stream().map(onSample).flatMap(DynamicTests::of));
    }

    /** Finds the formats as users' programs do, so that their registration is tested too. */
    static Bas registeredFormats() {
        Bas bas = Bas.load();
        if (!bas.loadWarnings().isEmpty()) {
            throw new AssertionError(bas.loadWarnings().toString());
        }
        return bas;
    }
}
