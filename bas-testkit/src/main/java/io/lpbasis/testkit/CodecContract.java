package io.lpbasis.testkit;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import io.lpbasis.core.Report;
import io.lpbasis.core.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every codec must do. Extend this in a test class and name the format; the codec is found as users' programs find
 * it, so its registration is tested too. For a format that is only read, override {@link #fileOf} as well.
 */
public abstract class CodecContract {
    private static final long SEED = 20_261_220;
    private static final int MUTATIONS = 2000;

    /** A sample has 36 entries for each repeat. */
    private static final int REPEATS_FOR_A_MILLION = 28_000;

    private final String format;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final Bas bas = Bas.load().withWarnings(warnings::add).withHints(hints::add);
    private final Sample sample = Sample.of("first", 1);

    /** Takes the codec's {@link Codec#name}. */
    protected CodecContract(String format) {
        this.format = format;
    }

    /**
     * For a codec that cannot write, returns a file as the format's solver would save it. The basis is complete, in
     * the model's order and in the codec's row sides.
     */
    protected String fileOf(Basis basis, Model model) {
        throw new AssertionError("the format " + format + " is only read, so override fileOf to make its files");
    }

    @Test
    final void isRegisteredAndDescribed() {
        Codec codec = bas.codec(format);
        assertEquals(List.of(), bas.loadWarnings());
        assertFalse(codec.description().isBlank(), "the description is blank");
        assertFalse(codec.extensions().isEmpty(), "there is no extension");
        codec.extensions().forEach(extension -> assertTrue(extension.matches("[a-z0-9]+"), extension));
    }

    @Test
    final void recognisesWhatItWrites() throws IOException {
        Report report = bas.withModel(sample.model()).check(input(write(sample)));
        assertTrue(report.passed(), report.diagnostics()::toString);
        assertEquals(Optional.of(format), report.dialect().or(report::format));
    }

    @Test
    final void keepsEveryKindOfRowAndBound() throws IOException {
        assertReadsBack(sample, write(sample));
    }

    @Test
    final void keepsTheStandardBasis() throws IOException {
        Sample standard = new Sample(sample.model(), Basis.builder().build());
        assertReadsBack(standard, write(standard));
    }

    @Test
    final void keepsABasisLargerThanAnyBuffer() throws IOException {
        Sample large = Sample.of("first", 3000);
        assertReadsBack(large, write(large));
    }

    @Test
    final void keepsAMillionEntries() throws IOException {
        Sample huge = Sample.of("first", REPEATS_FOR_A_MILLION);
        assertReadsBack(huge, write(huge));
    }

    @TestFactory
    final Stream<DynamicTest> refusesInputThatNeverEnds() throws IOException {
        List<String> lines = new String(write(sample), UTF_8).lines().toList();
        int half = lines.size() / 2;
        String start = String.join("\n", lines.subList(0, half)) + "\n";
        Bas limited = bas.withModel(sample.model())
                .withLimits(Limits.DEFAULT.withIdleBytes(50_000).withCommentBytes(50_000));
        return Stream.of("\n", " ", lines.get(half) + "\n")
                .map(piece -> dynamicTest(Text.printable(Text.quote(piece)), () -> {
                    Input endless =
                            Input.of(Damage.endless(start, piece), "sample").withFormat(format);
                    assertFalse(limited.check(endless).passed());
                }));
    }

    @TestFactory
    final Stream<DynamicTest> keepsOrRefusesAnAwkwardName() {
        return Sample.AWKWARD_NAMES.stream()
                .filter(name -> canWrite())
                .map(name -> dynamicTest(Text.printable(Text.quote(name)), () -> {
                    Sample awkward = Sample.of(name, 1);
                    byte[] file;
                    try {
                        file = write(awkward);
                    } catch (BasisException refused) {
                        assertFalse(has(Feature.DOCUMENT), refused::getMessage);
                        return;
                    }
                    assertIsPlainText(file);
                    assertReadsBack(awkward, file);
                }));
    }

    @Test
    final void keepsLineBreaksOutOfTitleAndComments() throws IOException {
        if (!canWrite()) {
            return;
        }
        String trap = "a\n UL low\r XL low slack\nENDATA\n\u001b[2J\u009b";
        Sample trapped = new Sample(
                sample.model(),
                sample.basis().toBuilder().name(trap).comments(List.of(trap)).build());
        byte[] file = write(trapped);
        assertIsPlainText(file);
        assertReadsBack(trapped, file);
    }

    @TestFactory
    final Stream<DynamicTest> holdsWhatItsFeaturesSayAndWarnsOfTheRest() {
        return !canWrite()
                ? Stream.empty()
                : Stream.of(
                        part(Feature.NAME, basis -> basis.name("week 3"), Basis::name),
                        part(Feature.ITERATIONS, basis -> basis.iterations(12), Basis::iterations),
                        part(Feature.COMMENTS, basis -> basis.comments(List.of(" one", "", "two")), Basis::comments),
                        part(
                                Feature.COLUMN_VALUES,
                                basis -> basis.value(Axis.COLUMN, "v1", -1.0 / 3e9),
                                basis -> basis.columns().valueOf("v1")),
                        part(
                                Feature.ROW_VALUES,
                                basis -> basis.value(Axis.COLUMN, "first", 0).value(Axis.ROW, "q1", 1e22),
                                basis -> basis.rows().valueOf("q1")));
    }

    private DynamicTest part(Feature feature, UnaryOperator<Basis.Builder> add, Function<Basis, Object> get) {
        boolean isValue = feature == Feature.COLUMN_VALUES || feature == Feature.ROW_VALUES;
        return dynamicTest(feature.name(), () -> {
            Basis basis = add.apply(sample.basis().toBuilder()).build();
            warnings.clear();
            hints.clear();
            byte[] file = write(new Sample(sample.model(), basis));
            if (has(feature) || has(Feature.DOCUMENT)) {
                Object kept = get.apply(read(sample, file));
                if (!(isValue && warned("rounded"))) {
                    assertEquals(get.apply(basis), kept);
                }
            } else {
                // Values follow from the basis and the model, so dropping them loses nothing.
                boolean said = warned("dropped") || hints.stream().anyMatch(hint -> hint.contains("dropped"));
                assertEquals(!isValue, said, "whether there is a warning or a hint");
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> readsTheFileHoweverItIsSaved() throws IOException {
        Sample accented = Sample.of("größe", 1);
        byte[] clean = write(accented);
        String text = new String(clean, UTF_8);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(clean);
        }
        Map<String, byte[]> variants = new TreeMap<>(Map.of(
                "UTF-8 with a mark", ("\uFEFF" + text).getBytes(UTF_8),
                "UTF-16LE", ("\uFEFF" + text).getBytes(UTF_16LE),
                "UTF-16BE", ("\uFEFF" + text).getBytes(UTF_16BE),
                "UTF-16 with no mark", text.getBytes(UTF_16LE),
                "Windows-1252", text.getBytes(Charset.forName("windows-1252")),
                "CRLF", text.replace("\n", "\r\n").getBytes(UTF_8),
                "CR", text.replace('\n', '\r').getBytes(UTF_8),
                "no final line end", text.replaceFirst("\n\\z", "").getBytes(UTF_8),
                "Ctrl-Z", (text + "\u001a").getBytes(UTF_8),
                "gzip", packed.toByteArray()));
        return variants.entrySet().stream()
                .map(variant -> dynamicTest(
                        variant.getKey(),
                        () -> assertEquals(read(accented, clean), read(accented, variant.getValue()))));
    }

    @Test
    final void refusesAFileThatIsCutShort() throws IOException {
        byte[] file = write(sample);
        Basis whole = read(sample, file);
        for (int length = 0; length < file.length; length++) {
            Report report = bas.withModel(sample.model()).check(input(Arrays.copyOf(file, length)));
            if (report.basis().isPresent() && bas.codec(format).hasEndMark()) {
                assertEquals(whole, report.basis().get().patch(), "from the first " + length + " bytes");
            }
        }
    }

    @Test
    final void endsAnyBytesInABasisOrADiagnostic() throws IOException {
        byte[] file = write(sample);
        Random random = new Random(SEED);
        for (int round = 0; round < MUTATIONS; round++) {
            byte[] damaged = file;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                damaged = Damage.mutate(damaged, random);
            }
            Input input = round % 2 == 0 ? input(damaged) : input(damaged).withFormat(format);
            warnings.clear();
            Report report = (round % 3 == 0 ? bas : bas.withModel(sample.model())).check(input);
            assertTrue(report.basis().isPresent() || report.errors() > 0, "neither a basis nor an error");
            assertEquals(List.of(), warnings, "a codec failed to recognise");
            report.diagnostics()
                    .forEach(diagnostic ->
                            assertIsPlainText(diagnostic.toString().getBytes(UTF_8)));
        }
    }

    private boolean warned(String word) {
        return warnings.stream().anyMatch(warning -> warning.message().contains(word));
    }

    private boolean canWrite() {
        return bas.codec(format).canWrite();
    }

    private boolean has(Feature feature) {
        return bas.codec(format).features().contains(feature);
    }

    private byte[] write(Sample written) throws IOException {
        if (!canWrite()) {
            Basis complete = bas.apply(written.basis(), written.model());
            Basis sided = bas.convertRowSides(
                    complete, written.model(), bas.codec(format).rowSides());
            return fileOf(sided, written.model()).getBytes(UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bas.withModel(written.model()).write(written.basis(), Output.to(out).withFormat(format));
        return out.toByteArray();
    }

    private Basis read(Sample expected, byte[] file) throws IOException {
        return bas.withModel(expected.model()).read(input(file));
    }

    private static Input input(byte[] file) {
        return Input.of(new ByteArrayInputStream(file), "sample");
    }

    private void assertReadsBack(Sample expected, byte[] file) throws IOException {
        assertEquals(List.of(), bas.withModel(expected.model()).compare(expected.basis(), read(expected, file)));
    }

    private static void assertIsPlainText(byte[] file) {
        String text = new String(file, UTF_8);
        assertTrue(
                text.chars().noneMatch(c -> c != '\n' && c != '\t' && Text.isControl(c)), () -> Text.printable(text));
    }
}
