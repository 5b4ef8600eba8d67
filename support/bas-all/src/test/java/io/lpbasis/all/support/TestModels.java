package io.lpbasis.all.support;

import java.nio.file.Path;

/** The models, and the solvers' files for them, that the tests share. */
public final class TestModels {
    public static final Path MODELS = Path.of("src/test/resources/models").toAbsolutePath();

    private TestModels() {}
}
