package io.lpbasis.core;

import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Codec.Match;
import io.lpbasis.core.Diagnostic.Severity;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells from the first lines of a file which codec or model reader is for it. */
record Detection(Settings settings, Iterable<Line> lines) {
    /** Returns the surest codec. Dialects are left to {@link #dialect}. */
    Optional<Codec> format(String fileName) {
        Codec best = null;
        int bestRank = 0;
        for (Codec codec : settings.formats.codecs()) {
            Match match = codec.dialectOf().isPresent() ? Match.NO : ask(codec);
            int rank = (match == Match.YES ? 8 : 4)
                    + (Formats.hasExtension(fileName, codec) ? 2 : 0)
                    + (Formats.has(codec, Feature.DEFAULT_TARGET) ? 1 : 0);
            if (match != Match.NO && rank > bestRank) {
                best = codec;
                bestRank = rank;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the dialect of a format that recognises the file, or else the format itself. */
    Codec dialect(Codec format) {
        for (Codec codec : settings.formats.codecs()) {
            if (codec.dialectOf().equals(Optional.of(format.name())) && ask(codec) == Match.YES) {
                return codec;
            }
        }
        return format;
    }

    Optional<ModelReader> modelReader() {
        for (ModelReader reader : settings.formats.modelReaders()) {
            if (guarded(reader, () -> reader.recognises(lines), false)) {
                return Optional.of(reader);
            }
        }
        return Optional.empty();
    }

    private Match ask(Codec codec) {
        return guarded(codec, () -> requireNonNull(codec.recognise(lines)), Match.NO);
    }

    /** Every plug-in sees every file, so a broken one must not stop the others. */
    private <T> T guarded(Object plugIn, Supplier<T> question, T otherwise) {
        try {
            return question.get();
        } catch (BasisException | UncheckedIOException | OutOfMemoryError inputsFault) {
            throw inputsFault;
        } catch (RuntimeException | Error e) {
            String message = new BrokenPlugInException(plugIn, e).getMessage();
            settings.warnings.accept(Diagnostic.about(Severity.WARNING, "", requireNonNull(message)));
            return otherwise;
        }
    }
}
