package io.lpbasis.core;

import java.io.IOException;

/** A format for models. It is found, and must behave, as a {@link Codec} does. */
public interface ModelReader {
    /** Returns whether the first lines of a file, less the blank ones, are those of a model and not of a basis. */
    boolean recognises(Iterable<Line> lines);

    /** Reads the outline, and the coefficients if {@link TextInput#wantsCoefficients}. Faults go to the input. */
    Model read(TextInput in) throws IOException;
}
