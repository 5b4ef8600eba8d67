package io.lpbasis.core.internal.formats;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;

/** Lets a codec read the start of a file, to see whether the file is in its format or only looks like it. */
final class TrialRead {
    /** Less than is shown of a line that is too long, so that such a line counts as cut. */
    private static final int CHARACTERS = 1000;

    private TrialRead() {}

    /** Returns whether the codec finds no fault at any line, but for the last one if the file goes on. */
    static boolean passes(ReadSettings settings, Codec codec, Iterable<Line> lines) {
        if (FormatRegistry.isBinary(codec)) {
            return false;
        }
        StringBuilder start = new StringBuilder();
        int count = 0;
        for (Iterator<Line> coming = lines.iterator(); start.length() < CHARACTERS && coming.hasNext(); count++) {
            start.append(coming.next().verbatim()).append('\n');
        }
        int lastWhole = start.length() < CHARACTERS ? Integer.MAX_VALUE : count - 1;
        InputReader reading = new InputReader(
                settings.silent(), Input.ofString(start.toString(), "").withFormat(codec.name()));
        try {
            reading.readAs(codec);
        } catch (BasisException reported) {
            // The problems have it.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reading.problems.listed().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .noneMatch(error -> error.line() > 0 && error.line() <= lastWhole);
    }
}
