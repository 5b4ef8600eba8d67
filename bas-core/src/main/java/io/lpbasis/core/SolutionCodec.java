package io.lpbasis.core;

import java.util.List;

/** A format that is only read, as the solution files of most solvers are. See {@link Draft#values}. */
public abstract class SolutionCodec implements Codec {
    private final String name;
    private final String description;
    private final List<String> extensions;

    /** Takes the {@link #name}, the {@link #description} and the {@link #extensions}. */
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
