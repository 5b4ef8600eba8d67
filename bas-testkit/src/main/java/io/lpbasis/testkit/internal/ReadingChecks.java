package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static io.lpbasis.testkit.internal.Check.requireEqual;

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
        Bas plain, @Nullable Model model, @Nullable String format, Reader reader) {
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
        TextFile get() throws IOException;
    }

    /** Returns a reader's own checks on a sample, and then those that every reader must pass. */
    List<Check> onSample(Path sample, Stream<Check> own, boolean hasEndMark) {
        Source source = () -> TextFile.read(sample);
        Stream<Check> common = Stream.concat(readsItHoweverItIsSaved(source), survivesBadInput(source, hasEndMark));
        return Stream.concat(own, common).map(check -> check.on(sample)).toList();
    }

    Stream<Check> readsItHoweverItIsSaved(Source source) {
        return Stream.of(FileVariant.values())
                .map(variant -> new Check("reads a file that is saved with " + variant, () -> {
                    TextFile file = source.get();
                    ReadOutcome saved = reader.read(bas(), file.input(variant.of(file.text())));
                    requireEqual(whole(file), saved.requireResult(), "the result is not that of the clean file");
                }));
    }

    Stream<Check> survivesBadInput(Source source, boolean hasEndMark) {
        return Stream.of(
                endless("blank lines", source, line -> "\n"),
                endless("blanks", source, line -> " "),
                endless("repeats of a line", source, line -> line + "\n"),
                survivesAnyCut(source, hasEndMark),
                survivesAnyDamage(source));
    }

    private Check endless(String what, Source source, UnaryOperator<String> piece) {
        return new Check("refuses endless " + what, () -> {
            TextFile file = source.get();
            List<String> lines = file.text().lines().toList();
            int half = lines.size() / 2;
            String start = String.join("\n", lines.subList(0, half)) + "\n";
            Input endless = Input.of(FileDamage.endless(start, piece.apply(lines.get(half))), file.name());
            Object result = reader.read(bas().withLimits(TIGHT), named(endless)).result();
            // A reader may stop early, if the first half has all that it needs.
            require(result == null || result.equals(whole(file)), "half a file was taken for a whole one");
        });
    }

    /** Without an end mark a cut file may be read, and the reader need only survive it. */
    private Check survivesAnyCut(Source source, boolean hasEndMark) {
        return new Check(hasEndMark ? "refuses a file that is cut short" : "survives a file that is cut short", () -> {
            TextFile file = source.get();
            byte[] bytes = file.bytes();
            Object whole = whole(file);
            int step = Math.max(1, (int) ((long) bytes.length * bytes.length / BYTES_FOR_A_CHECK));
            for (int length = 0; length < bytes.length; length += Math.min(step, bytes.length / MIN_READS + 1)) {
                Object result = reader.read(bas(), file.input(Arrays.copyOf(bytes, length)))
                        .result();
                if (result != null && hasEndMark) {
                    requireEqual(
                            whole,
                            result,
                            "the first " + length + " bytes were taken for a whole file; throw in.failAtEnd, or let "
                                    + "hasEndMark return false if nothing shows where a file ends");
                }
            }
        });
    }

    private Check survivesAnyDamage(Source source) {
        return new Check("answers damaged bytes with a result or an error", () -> {
            TextFile file = source.get();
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

    private void requireAnswer(Bas bas, Input input) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        ReadOutcome outcome = reader.read(bas.withWarnings(warnings::add), input);
        require(outcome.result() != null || !outcome.diagnostics().isEmpty(), "there is neither a result nor an error");
        for (Diagnostic warning : warnings) {
            // A warning about no file is about a plug-in, which threw when it was asked to recognise this one.
            require(!warning.file().isEmpty(), warning.message());
        }
        outcome.diagnostics().forEach(diagnostic -> TextFile.requirePlain(diagnostic.toString()));
    }

    private Object whole(TextFile file) throws IOException {
        return reader.read(bas(), file.input()).requireResult();
    }

    Bas bas() {
        return model == null ? plain : plain.withModel(model);
    }

    private Input named(Input input) {
        return format == null ? input : input.withFormat(format);
    }
}
