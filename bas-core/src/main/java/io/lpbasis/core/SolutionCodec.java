package io.lpbasis.core;

import java.util.List;

/**
 * The base class for a solution file, which bas reads but never writes. The codec puts the numbers in {@link
 * Draft#values}.
 */
public abstract class SolutionCodec implements Codec {
    private final String name;
    private final String description;
    private final List<String> extensions;

    /** Creates a codec with a {@link #name}, a {@link #description} and {@link #extensions}. */
    protected SolutionCodec(String name, String description, String... extensions) {
        this.name = name;
        this.description = description;
        this.extensions = List.of(extensions);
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
    public final boolean canWrite() {
        return false;
    }

    @Override
    public final void write(Basis basis, TextOutput out) {
        throw new UnsupportedOperationException("the format " + name + " is only read");
    }

    @Override
    public void view(SolverView view) {}
}
