package io.lpbasis.solvers;

import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import io.lpbasis.core.internal.BuiltIn;
import java.util.List;
import java.util.Set;

/** A format of this module that is both read and written. It declares itself in its constructor. */
public abstract class WritableCodec implements Codec, BuiltIn {
    private final String name;
    private final String description;
    private final List<String> extensions;
    private final Set<Feature> features;

    protected WritableCodec(String name, String description, List<String> extensions, Set<Feature> features) {
        this.name = name;
        this.description = description;
        this.extensions = extensions;
        this.features = features;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final Set<Feature> features() {
        return features;
    }
}
