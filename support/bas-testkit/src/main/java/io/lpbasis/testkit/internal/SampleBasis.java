package io.lpbasis.testkit.internal;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A model and a valid basis of it, with every kind of row and bound. */
record SampleBasis(Model model, Basis basis) {
    static final List<String> AWKWARD_NAMES = List.of(
            "NAME",
            "ENDATA",
            "XL",
            "_dummy_",
            "*star",
            "#",
            "# Rows",
            "c",
            "e",
            "no",
            "010",
            "1e3",
            "~",
            "a:b",
            "a,b",
            "\"q\"",
            "'",
            "x\\y",
            "=1+1",
            "MY COL",
            " lead",
            "trail ",
            "a\tb",
            "a\n UL b",
            "a\rb",
            "\u001b[2J",
            "a\u0085b",
            "a\u00a0b",
            "größe",
            "流量",
            "\uD83D\uDE00",
            "",
            "x".repeat(2000));

    /** Makes a sample with so many repeats of the kinds, whose first column and first row have a given name. */
    static SampleBasis of(String firstName, int repeats) {
        Model.Builder model = Model.builder().name("sample");
        Basis.Builder basis = Basis.builder().name("sample");
        int count = 0;
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (RowKind kind : RowKind.values()) {
                for (double range : new double[] {Double.NaN, 3, -3}) {
                    for (Status side : List.of(Status.LOWER, Status.UPPER)) {
                        String column = count == 0 ? firstName : "v" + count;
                        String row = count++ == 1 ? firstName : "q" + count;
                        model.addColumn(Text.of(column), false);
                        model.range(model.addRow(Text.of(row), kind), range);
                        basis.column(column, Status.BASIC).row(row, side);
                    }
                }
            }
        }
        model.addRow(Text.of("slack"), RowKind.LESS);
        model.addColumn(Text.of("low"), false);
        model.columnUpper(model.addColumn(Text.of("high"), false), 4);
        model.columnLower(model.addColumn(Text.of("free"), false), Double.NEGATIVE_INFINITY);
        int capped = model.addColumn(Text.of("capped"), false);
        model.columnLower(capped, Double.NEGATIVE_INFINITY).columnUpper(capped, 5);
        model.columnUpper(model.addColumn(Text.of("fixed"), false), 0);
        return new SampleBasis(model.build(), basis.column("high", Status.UPPER).build());
    }

    /** Returns a small sample in each text format that can write it, but for the one named. */
    static List<SampleFile> filesOfOthers(Bas bas, String format) throws IOException {
        SampleBasis sample = of("first", 1);
        List<SampleFile> files = new ArrayList<>();
        for (Codec codec : bas.codecs()) {
            if (codec.canWrite() && !codec.name().equals(format) && !(codec instanceof BinaryCodec)) {
                try {
                    SampleFile file = SampleFile.written(bas.withModel(sample.model), sample.basis, codec);
                    files.add(file.named("a basis in " + codec.name()));
                } catch (BasisException | IllegalStateException unable) {
                    // That is for the other format's own contract to report.
                }
            }
        }
        files.removeIf(file -> file.text().isBlank());
        files.add(SampleFile.of("a basis in BAS", "NAME\n XL first q2\nENDATA\n"));
        return files;
    }
}
