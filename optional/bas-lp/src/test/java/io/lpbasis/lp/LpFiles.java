package io.lpbasis.lp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Coefficients;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Reads models from text, and shows them as text. */
final class LpFiles {
    final List<String> warnings = new ArrayList<>();
    private final Bas bas = Bas.load().withCoefficients(true).withWarnings(warning -> warnings.add(warning.message()));

    /** A bar stands for a line end. */
    Model read(String text) throws IOException {
        return read(text.replace('|', '\n').getBytes(UTF_8));
    }

    Model read(byte[] bytes) throws IOException {
        return bas.readModel(Input.of(new ByteArrayInputStream(bytes), "in"));
    }

    /** Returns the objective, then each column and row with its bounds, and for a column its entries. */
    String show(String text) throws IOException {
        Model model = read(text);
        Coefficients numbers = model.coefficients().orElseThrow();
        StringJoiner shown = new StringJoiner("; ");
        shown.add(numbers.sense().orElseThrow().name().substring(0, 3) + " " + numbers.constant());
        for (Axis axis : Axis.values()) {
            for (int i = 0; i < model.size(axis); i++) {
                String entry = model.nameAt(axis, i) + " " + model.lower(axis, i) + ".." + model.upper(axis, i);
                if (axis == Axis.COLUMN) {
                    entry += " $" + numbers.cost(i)
                            + IntStream.range(numbers.start(i), numbers.start(i + 1))
                                    .mapToObj(k -> " " + numbers.rowAt(k) + ":" + numbers.valueAt(k))
                                    .collect(joining());
                }
                shown.add(entry);
            }
        }
        return shown.toString().replaceAll("\\.0\\b", "").replaceAll("-?Infinity", "");
    }

    /** Damages a file at random, which must end in a model with no NaN or in an error. */
    void assertSurvives(String text, Random random) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(8) == 0 ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        try {
            Model model = read(bytes);
            for (Axis axis : Axis.values()) {
                assertThat(IntStream.range(0, model.size(axis)))
                        .noneMatch(i -> Double.isNaN(model.lower(axis, i)) || Double.isNaN(model.upper(axis, i)));
            }
        } catch (BasisException e) {
            assertThat(e.diagnostics()).anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
        }
    }
}
