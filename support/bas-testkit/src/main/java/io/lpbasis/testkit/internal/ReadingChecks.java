package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static io.lpbasis.testkit.internal.Check.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every reader must do with one of its files, be that a basis, a solution or a model.
 *
 * @param plain the installed formats, with no model
 * @param model the model that the file is for, if any
 * @param format the name that makes bas use the reader, if it has one
 */
record ReadingChecks(
        Bas plain, @Nullable Model model, @Nullable String format, boolean binary, Reader reader) {
    private static final long SEED = 20_261_220;
    private static final int MAX_READS = 2000;
    private static final int MIN_READS = 20;

    /** A large sample is read fewer times, so that a check reads about this much. */
    private static final int BYTES_FOR_A_CHECK = 20 << 20;

    private static final Limits TIGHT =
            Limits.DEFAULT.withIdleBytes(50_000).withCommentBytes(50_000).withEntries(1_000_000);

    interface Reader {
        ReadOutcome read(Bas bas, Input input) throws IOException;
    }

    /** Gives the file when a check runs, so that a failure to make it is that check's. */
    interface Source {
        SampleFile get() throws IOException;
    }

    /** Returns a reader's own checks on a sample, and then those that every reader must pass. */
    List<Check> onSample(Path sample, Stream<Check> own, boolean hasEndMark) {
        Source source = () -> SampleFile.read(sample, binary);
        Stream<Check> common = Stream.concat(readsItHoweverItIsSaved(source), survivesBadInput(source, hasEndMark));
        return Stream.concat(own, common).map(check -> check.on(sample)).toList();
    }

    Stream<Check> readsItHoweverItIsSaved(Source source) {
        return Stream.of(FileVariant.values()).map(variant -> {
            Check check = new Check("reads a file that is saved with " + variant, () -> {
                SampleFile file = source.get();
                ReadOutcome saved = reader.read(bas(), file.input(variant.of(file)));
                requireEqual(whole(file), saved.requireResult(), "the result is not that of the clean file");
            });
            boolean applies = !binary || variant == FileVariant.GZIP;
            return applies ? check : check.leftOutSince("a binary file has no encoding and no line ends");
        });
    }

    Stream<Check> survivesBadInput(Source source, boolean hasEndMark) {
        Stream<Check> endless = binary
                ? Stream.of(
                        endlessBytes("zeros", source, half -> new byte[] {0}),
                        endlessBytes("bytes of 255", source, half -> new byte[] {-1}),
                        endlessBytes("repeats of half a file", source, half -> half))
                : Stream.of(
                        endless("blank lines", source, line -> "\n"),
                        endless("blanks", source, line -> " "),
                        endless("repeats of a line", source, line -> line + "\n"));
        return Stream.concat(endless, Stream.of(survivesAnyCut(source, hasEndMark), survivesAnyDamage(source)));
    }

    /** Such bytes may be valid in a format with no checksum, so any result will do. */
    private Check endlessBytes(String what, Source source, UnaryOperator<byte[]> piece) {
        return new Check("stops reading endless " + what, () -> {
            SampleFile file = source.get();
            byte[] half = Arrays.copyOf(file.bytes(), (file.bytes().length + 1) / 2);
            Input endless = Input.of(FileDamage.endless(half, piece.apply(half)), file.name());
            requireAnswer(bas().withLimits(TIGHT), named(endless));
        });
    }

    private Check endless(String what, Source source, UnaryOperator<String> piece) {
        return new Check("refuses endless " + what, () -> {
            SampleFile file = source.get();
            List<String> lines = file.text().lines().toList();
            int half = lines.size() / 2;
            String start = String.join("\n", lines.subList(0, half)) + "\n";
            byte[] again = piece.apply(lines.get(half)).getBytes(UTF_8);
            Input endless = Input.of(FileDamage.endless(start.getBytes(UTF_8), again), file.name());
            Object result = reader.read(bas().withLimits(TIGHT), named(endless)).result();
            // A reader may stop early, if the first half has all that it needs.
            require(result == null || result.equals(whole(file)), "half a file was taken for a whole one");
        });
    }

    /** Without an end mark a cut file may be read, and the reader need only survive it. */
    private Check survivesAnyCut(Source source, boolean hasEndMark) {
        return new Check(hasEndMark ? "refuses a file that is cut short" : "survives a file that is cut short", () -> {
            SampleFile file = source.get();
            byte[] bytes = file.bytes();
            Object whole = whole(file);
            int step = Math.max(1, (int) ((long) bytes.length * bytes.length / BYTES_FOR_A_CHECK));
            for (int length = 0; length < bytes.length; length += Math.min(step, bytes.length / MIN_READS + 1)) {
                Input cut = file.input(Arrays.copyOf(bytes, length));
                // Text always has a first line to recognise, but bytes may be fewer than a codec counts on.
                Object result = (binary ? requireAnswer(bas(), cut) : reader.read(bas(), cut)).result();
                if (result != null && hasEndMark) {
                    requireEqual(
                            whole,
                            result,
                            "the first " + length + " bytes were taken for a whole file; throw "
                                    + (binary ? "an EOFException" : "in.failAtEnd")
                                    + ", or let hasEndMark return false if nothing shows where a file ends");
                }
            }
        });
    }

    private Check survivesAnyDamage(Source source) {
        return new Check("answers damaged bytes with a result or an error", () -> {
            SampleFile file = source.get();
            byte[] bytes = file.bytes();
            Random random = new Random(SEED);
            int rounds = Math.max(MIN_READS, Math.min(MAX_READS, BYTES_FOR_A_CHECK / bytes.length));
            for (int round = 0; round < rounds; round++) {
                byte[] damaged = bytes;
                for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length > 0; edits--) {
                    damaged = FileDamage.mutate(damaged, random);
                }
                Input input = file.input(damaged);
                requireAnswer(round % 3 == 0 ? plain : bas(), round % 2 == 0 ? input : named(input));
            }
        });
    }

    private ReadOutcome requireAnswer(Bas bas, Input input) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        ReadOutcome outcome;
        try {
            outcome = reader.read(bas.withWarnings(warnings::add), input);
        } catch (OutOfMemoryError e) {
            throw new AssertionError("a bad file fills the heap; check a length before you allocate for it", e);
        }
        require(outcome.result() != null || !outcome.diagnostics().isEmpty(), "there is neither a result nor an error");
        for (Diagnostic warning : warnings) {
            // A warning about no file is about a plug-in, which threw when it was asked to recognise this one.
            require(!warning.file().isEmpty(), warning.message());
        }
        outcome.diagnostics().forEach(diagnostic -> SampleFile.requirePlain(diagnostic.toString()));
        return outcome;
    }

    private Object whole(SampleFile file) throws IOException {
        return reader.read(bas(), file.input()).requireResult();
    }

    Bas bas() {
        return model == null ? plain : plain.withModel(model);
    }

    private Input named(Input input) {
        return format == null ? input : input.withFormat(format);
    }
}
