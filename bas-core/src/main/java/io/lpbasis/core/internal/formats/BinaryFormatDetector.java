package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Codec.Match;
import io.lpbasis.core.Line;
import io.lpbasis.core.internal.DecompressingReader;
import io.lpbasis.core.internal.NotTextException;
import io.lpbasis.core.internal.TextBuffer;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.DecodedText;
import io.lpbasis.core.internal.io.InputSource;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells from the first bytes of a file whether a binary codec is to read it. If not, it is taken for text. */
record BinaryFormatDetector(ReadSettings settings, InputSource input) {
    private record Claim(BinaryCodec codec, Match match, boolean byExtension) {
        boolean beats(Claim other) {
            return match == other.match ? byExtension && !other.byExtension : match.compareTo(other.match) > 0;
        }
    }

    Optional<BinaryCodec> codec(DecompressingReader bytes, DiagnosticCollector problems) throws IOException {
        List<BinaryCodec> candidates = candidates();
        byte[] start = candidates.isEmpty() ? new byte[0] : start(bytes, problems);
        if (start.length == 0) {
            return Optional.empty();
        }
        Claim best = null;
        for (BinaryCodec codec : candidates) {
            Claim claim = claim(codec, start);
            boolean made = claim.match != Match.NO || claim.byExtension;
            if (made && (best == null || claim.beats(best)) && FormatRegistry.isBinary(codec)) {
                best = claim;
            }
        }
        return best != null && (best.match == Match.YES || !isOutranked(best, start))
                ? Optional.of(best.codec)
                : Optional.empty();
    }

    private List<BinaryCodec> candidates() {
        List<BinaryCodec> candidates = new ArrayList<>();
        for (Codec codec : input.format() == null
                ? settings.formats().codecs
                : List.of(settings.formats().named(input.format()))) {
            if (codec instanceof BinaryCodec binary) {
                candidates.add(binary);
            }
        }
        return candidates;
    }

    private static byte[] start(DecompressingReader bytes, DiagnosticCollector problems) throws IOException {
        try {
            return bytes.peek();
        } catch (NotTextException e) {
            throw problems.fail(e.getMessage());
        }
    }

    private Claim claim(BinaryCodec codec, byte[] start) {
        Match match = input.format() != null
                ? Match.YES
                : PluginInvoker.ask(
                        codec,
                        () -> requireNonNull(codec.recognise(start.clone())),
                        Match.NO,
                        settings.reporting().warnings());
        return new Claim(
                codec,
                FormatDetector.withExtension(match, codec, input.name()),
                FormatRegistry.hasExtension(input.name(), codec));
    }

    /** With MAYBE and the extension, a claim yields only to a text format that reads the file. Without, to any. */
    private boolean isOutranked(Claim claim, byte[] start) throws IOException {
        boolean strong = claim.match == Match.MAYBE && claim.byExtension;
        List<Line> lines = linesOf(start);
        FormatDetector text = new FormatDetector(settings.silent(), lines);
        if (lines.isEmpty()) {
            return !strong
                    && text.refusalOfBinary(new String(start, ISO_8859_1)).isPresent();
        }
        return strong ? text.isSurelyRead(input.name()) : text.isKnown(input.name());
    }

    /** Returns the lines up to the first byte that is not text. */
    private List<Line> linesOf(byte[] start) throws IOException {
        List<Line> lines = new ArrayList<>();
        DiagnosticCollector ignored =
                new DiagnosticCollector(BasisOrigin.NONE, settings.reporting().silent());
        try (DecompressingReader bytes = new DecompressingReader(new ByteArrayInputStream(start))) {
            CORE.textInput(new DecodedText(input.decode(bytes, ""), new TextBuffer(), ignored), null, null, false)
                    .peek()
                    .forEach(lines::add);
        } catch (BasisException notText) {
            // The lines before it still count.
        }
        return lines;
    }
}
