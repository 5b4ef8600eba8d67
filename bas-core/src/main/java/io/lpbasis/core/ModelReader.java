package io.lpbasis.core;

import java.io.IOException;

/** A format for models. bas finds a reader in the same ways as a {@link Codec}. All threads share one instance. */
public interface ModelReader {
    /**
     * Returns whether a file is a model in this format. It is asked about basis files too, and must answer false for
     * those.
     *
     * @param lines the first lines of the file, without the blank ones. There is at least one
     */
    boolean recognises(Iterable<Line> lines);

    /**
     * Reads the names and bounds, and the coefficients if {@link TextInput#wantsCoefficients}.
     *
     * @param in the text, which also takes the errors and warnings
     */
    Model read(TextInput in) throws IOException;
}
