package io.lpbasis.testkit.internal;

import static io.lpbasis.testkit.internal.Check.require;
import static io.lpbasis.testkit.internal.Check.requireEqual;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.Report;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The contract of a format that holds a basis, tried on files that it writes. */
public final class CodecChecks {
    /** A sample has 36 entries for each repeat. */
    private static final int REPEATS_FOR_A_MILLION = 28_000;

    private final Codec codec;
    private final boolean binary;
    private final BiFunction<Basis, Model, String> fileOf;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final Bas bas;
    private final SampleBasis sample = SampleBasis.of("first", 1);

    /** Takes a function that makes a file of a complete basis, which is used only if the codec cannot write. */
    public CodecChecks(Bas formats, String format, BiFunction<Basis, Model, String> fileOf) {
        codec = formats.codec(format);
        binary = SampleFile.isBinary(codec);
        this.fileOf = fileOf;
        bas = formats.withWarnings(warning -> warnings.add(warning.message())).withHints(hints::add);
    }

    /** Returns the checks of a format that can write. */
    public static List<Check> ofWritten(Bas formats, String format) {
        return new CodecChecks(formats, format, (basis, model) -> formats.writeString(basis, format)).all();
    }

    /** Returns the checks, which are to run one at a time. */
    public List<Check> all() {
        SampleBasis accented = SampleBasis.of("größe", 1);
        return Stream.of(
                        Stream.of(isDescribed(codec), new Check("recognises what it writes", this::recognises)),
                        binary
                                ? Stream.of(new SolutionChecks(bas, codec.name(), sample.model()).onOthersFiles())
                                : Stream.<Check>empty(),
                        roundTrips(),
                        codec.canWrite() ? writing() : Stream.<Check>empty(),
                        readingOf(accented).readsItHoweverItIsSaved(() -> write(accented)),
                        readingOf(sample).survivesBadInput(() -> write(sample), codec.hasEndMark()))
                .flatMap(checks -> checks)
                .toList();
    }

    private ReadingChecks readingOf(SampleBasis read) {
        return new ReadingChecks(
                bas, read.model(), codec.name(), binary, (with, input) -> ReadOutcome.of(with.check(input)));
    }

    static Check isDescribed(Codec codec) {
        return new Check("has a description and an extension", () -> {
            require(!codec.description().isBlank(), "the description is blank");
            require(!codec.extensions().isEmpty(), "there is no extension");
            for (String extension : codec.extensions()) {
                require(
                        extension.matches("[a-z0-9_-]+"),
                        "write " + Text.quote(extension) + " in lower case, with no dot");
            }
        });
    }

    private void recognises() throws IOException {
        Report report = bas.withModel(sample.model()).check(write(sample).input());
        if (!report.passed()) {
            throw new BasisException(report.diagnostics());
        }
        requireEqual(codec.name(), report.dialect().or(report::format).orElse(null), "another format takes the file");
    }

    private Stream<Check> roundTrips() {
        return Stream.of(
                keeps("every kind of row and bound", () -> sample),
                keeps(
                        "the standard basis",
                        () -> new SampleBasis(sample.model(), Basis.builder().build())),
                keeps("a basis that is larger than any buffer", () -> SampleBasis.of("first", 3000)),
                keeps("a million entries", () -> SampleBasis.of("first", REPEATS_FOR_A_MILLION)));
    }

    private Check keeps(String what, Supplier<SampleBasis> maker) {
        return new Check("keeps " + what, () -> {
            SampleBasis kept = maker.get();
            requireReadsBack(kept, write(kept));
        });
    }

    private Stream<Check> writing() {
        Stream<Check> parts = Stream.of(
                new Check("keeps line breaks out of a title and comments", this::keepsLineBreaksOut),
                part(Feature.NAME, basis -> basis.name("week 3"), Basis::name),
                part(Feature.ITERATIONS, basis -> basis.iterations(12), Basis::iterations),
                part(Feature.COMMENTS, basis -> basis.comments(List.of(" one", "", "two")), Basis::comments),
                value(Feature.COLUMN_VALUES, Axis.COLUMN, "v1", -1.0 / 3e9),
                value(Feature.ROW_VALUES, Axis.ROW, "q1", 1e22));
        Stream<Check> patches =
                has(Feature.PATCHES) ? Stream.of(RowSides.values()).map(this::keepsPatch) : Stream.empty();
        return Stream.of(SampleBasis.AWKWARD_NAMES.stream().map(this::keepsOrRefuses), parts, patches)
                .flatMap(checks -> checks);
    }

    private Check keepsPatch(RowSides sides) {
        return new Check("keeps a patch with " + sides + " row sides", () -> {
            Basis patch = Basis.builder()
                    .rowSides(sides)
                    .column("low", Status.LOWER)
                    .row("slack", Status.BASIC)
                    .row("q2", Status.UPPER)
                    .build();
            Basis read = bas.read(SampleFile.written(bas, patch, codec).input().withFormat(codec.name()));
            requireEqual(
                    List.of(sides, patch.columns(), patch.rows()),
                    List.of(read.rowSides(), read.columns(), read.rows()),
                    "it does not come back as it was");
        });
    }

    /** In BAS a row's value follows that of the column on its card, so that column gets one too. */
    private Check value(Feature feature, Axis axis, String name, double value) {
        UnaryOperator<Basis.Builder> add =
                basis -> (axis == Axis.ROW ? basis.value(Axis.COLUMN, "first", 0) : basis).value(axis, name, value);
        return part(feature, add, basis -> basis.statuses(axis).valueOf(name));
    }

    private Check keepsOrRefuses(String name) {
        String otherwise = ", or refuses it with " + (binary ? "an IOException" : "out.error");
        return new Check(
                "keeps the name " + Text.printable(Text.quote(name)) + (has(Feature.DOCUMENT) ? "" : otherwise), () -> {
                    SampleBasis awkward = SampleBasis.of(name, 1);
                    SampleFile file;
                    try {
                        file = write(awkward);
                    } catch (BasisException refused) {
                        require(!has(Feature.DOCUMENT), "a document holds any name, but: " + refused.getMessage());
                        return;
                    }
                    requirePlain(file);
                    requireReadsBack(awkward, file);
                });
    }

    private void keepsLineBreaksOut() throws IOException {
        String trap = "a\n UL low\r XL low slack\nENDATA\n\u001b[2J\u009b";
        SampleBasis trapped = new SampleBasis(
                sample.model(),
                sample.basis().toBuilder().name(trap).comments(List.of(trap)).build());
        SampleFile file = write(trapped);
        requirePlain(file);
        requireReadsBack(trapped, file);
    }

    /** A document's syntax decides what it escapes above ASCII: TOML and JSON allow U+0085 and U+009B as they are. */
    private void requirePlain(SampleFile file) {
        if (!binary) {
            SampleFile.requirePlain(has(Feature.DOCUMENT) ? file.text().replaceAll("\\P{ASCII}", "") : file.text());
        }
    }

    private Check part(Feature feature, UnaryOperator<Basis.Builder> add, Function<Basis, Object> get) {
        boolean isValue = feature == Feature.COLUMN_VALUES || feature == Feature.ROW_VALUES;
        return new Check("holds " + feature + " if its features say so", () -> {
            Basis basis = add.apply(sample.basis().toBuilder()).build();
            warnings.clear();
            hints.clear();
            SampleFile file = write(new SampleBasis(sample.model(), basis));
            if (has(feature) || has(Feature.DOCUMENT)) {
                // With the model, such a format would get no values.
                SampleFile whole = isValue && has(Feature.STARTS_FROM_VALUES) ? writeWithoutModel(basis) : file;
                Object kept = get.apply(bas.withModel(sample.model()).read(whole.input()));
                if (!(isValue && mention(warnings, "rounded"))) {
                    requireEqual(get.apply(basis), kept, "it does not come back as it was");
                }
            } else if (isValue) {
                require(!mention(warnings, "dropped"), "there is a warning, though the values follow from the model");
                require(
                        !canWriteWithoutModel(basis) || mention(warnings, "dropped"),
                        "no warning says that it is dropped");
            } else {
                // Solvers fill in a title and counts unasked, so to lose those is only a hint.
                boolean said =
                        mention(warnings, "dropped") || (feature != Feature.COMMENTS && mention(hints, "dropped"));
                require(said, "no warning says that it is dropped");
            }
        });
    }

    private SampleFile writeWithoutModel(Basis basis) throws IOException {
        return SampleFile.written(
                bas, bas.convertRowSides(bas.apply(basis, sample.model()), sample.model(), codec.rowSides()), codec);
    }

    /** Tries it, and so leaves the warnings of that write in the list. */
    private boolean canWriteWithoutModel(Basis basis) throws IOException {
        try {
            writeWithoutModel(basis);
            return true;
        } catch (BasisException | IllegalStateException needsModel) {
            return false;
        }
    }

    private static boolean mention(List<String> messages, String word) {
        return messages.stream().anyMatch(message -> message.contains(word));
    }

    private boolean has(Feature feature) {
        return codec.features().contains(feature);
    }

    /** A codec that is never sure of a file gets it by its extension, so only then has the file one. */
    private SampleFile write(SampleBasis written) throws IOException {
        SampleFile file = codec.canWrite()
                ? SampleFile.written(bas.withModel(written.model()), written.basis(), codec)
                : SampleFile.of("sample", savedBySolver(written));
        require(
                binary ? file.bytes().length > 0 : !file.text().isBlank(),
                "the file is empty; write at least a heading");
        boolean unsure = has(Feature.KNOWN_BY_EXTENSION) || file.matchOf(codec) == Codec.Match.MAYBE;
        return unsure && !codec.extensions().isEmpty()
                ? file.named("sample." + codec.extensions().get(0))
                : file;
    }

    private String savedBySolver(SampleBasis written) {
        Basis complete = bas.apply(written.basis(), written.model());
        return fileOf.apply(bas.convertRowSides(complete, written.model(), codec.rowSides()), written.model());
    }

    private void requireReadsBack(SampleBasis expected, SampleFile file) throws IOException {
        Bas withModel = bas.withModel(expected.model());
        requireEqual(
                List.of(),
                withModel.compare(expected.basis(), withModel.read(file.input())),
                "the basis that is read differs from the one that was written");
    }
}
