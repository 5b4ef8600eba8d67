package io.lpbasis.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Model.RowKind;
import io.lpbasis.core.Output;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Properties that take every format at once. */
class HandOverTest {
    private static final Bas BAS = Bas.load().withWarnings(warning -> {});

    record Solved(Model model, Basis complete) {}

    @Property(seed = "7", tries = 300)
    void patchThenApplyIsTheIdentity(@ForAll("solved") Solved solved) {
        Basis patch = solved.complete.patch();
        assertThat(patch.columns()).doesNotContainValue(Status.LOWER);
        assertThat(patch.rows()).doesNotContainValue(Status.BASIC);
        assertThat(BAS.apply(patch, solved.model)).isEqualTo(solved.complete);
    }

    @Property(seed = "8", tries = 600)
    void anyFormatToAnyOtherAndBackKeepsTheBasis(
            @ForAll("solved") Solved solved, @ForAll("formats") String first, @ForAll("formats") String second)
            throws IOException {
        Bas bas = BAS.withModel(solved.model).withFull(first.length() % 2 == 0);
        Basis basis = solved.complete;
        for (String format : List.of(first, second, first)) {
            basis = bas.read(input(write(bas, basis, format)));
        }
        Basis complete = bas.apply(basis, solved.model);
        assertThat(complete.columns()).isEqualTo(solved.complete.columns());
        assertThat(complete.rows()).isEqualTo(solved.complete.rows());
    }

    @Property(seed = "9", tries = 1500)
    void aBasFileComesBackThroughADocument(@ForAll("awkward") Basis basis, @ForAll("dialects") String dialect)
            throws IOException {
        Basis sided = basis.toBuilder().rowSides(BAS.codec(dialect).rowSides()).build();
        if (!canHoldNames(dialect, basis)) {
            assertThatThrownBy(() -> write(BAS, sided, dialect))
                    .isInstanceOfSatisfying(
                            BasisException.class,
                            refused -> assertThat(refused.diagnostics())
                                    .filteredOn(each -> each.severity() == Diagnostic.Severity.ERROR)
                                    .allMatch(error -> error.message()
                                            .matches(".*the (column|row) name '.*; (rename it|shorten the).*")));
            return;
        }
        byte[] file = write(BAS, sided, dialect);
        // After an accent, one blank before a row is the same text as a grid that an editor lined up by characters.
        Assume.that(!(Set.of("lp_solve", "minos").contains(dialect)
                && basis.columns().keySet().stream().anyMatch(name -> name.contains("é"))
                && basis.rows().keySet().stream().anyMatch(name -> name.startsWith(" "))));
        Basis read = BAS.read(input(file));
        assertThat(read.dialect().orElse("bas")).isEqualTo(dialect);
        for (Axis axis : Axis.values()) {
            assertThat(read.statuses(axis).keySet()).containsExactlyElementsOf(namesIn(dialect, basis, axis));
            assertThat(read.statuses(axis).values())
                    .containsExactlyElementsOf(basis.statuses(axis).values());
        }
        for (String document : List.of("json", "yaml")) {
            assertThat(write(BAS, BAS.read(input(write(BAS, read, document))), "bas"))
                    .isEqualTo(file);
        }
    }

    /** Returns the names as a solver spells them. */
    private static List<String> namesIn(String dialect, Basis basis, Axis axis) {
        return basis.statuses(axis).keySet().stream()
                .map(name -> switch (dialect) {
                    case "clp" -> name.replace(" ", "");
                    case "soplex", "copt" -> name.strip().replace(' ', '_');
                    case "qsopt" -> name.strip();
                    default -> name;
                })
                .toList();
    }

    private static boolean canHoldNames(String dialect, Basis basis) {
        List<String> columns = namesIn(dialect, basis, Axis.COLUMN);
        List<String> rows = namesIn(dialect, basis, Axis.ROW);
        List<String> names = Stream.concat(columns.stream(), rows.stream()).toList();
        boolean distinct = !names.contains("")
                && Set.copyOf(columns).size() + Set.copyOf(rows).size() == names.size();
        boolean fitsFree = names.stream().noneMatch(name -> name.contains(" "));
        boolean fitsFixed = names.stream().allMatch(name -> name.length() <= 8 && !name.endsWith(" "))
                && (rows.isEmpty() || !rows.stream().allMatch(row -> row.matches(" {5}\\S.*")));
        return distinct
                && switch (dialect) {
                    case "xpress" -> true;
                    case "bas" -> fitsFree || fitsFixed;
                    case "lp_solve", "minos" ->
                        fitsFixed
                                && names.stream().allMatch(name -> Text.of(name).length() <= 8);
                    default -> fitsFree;
                };
    }

    private static byte[] write(Bas bas, Basis basis, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bas.write(basis, Output.to(out).withFormat(format));
        return out.toByteArray();
    }

    private static Input input(byte[] file) {
        return Input.of(new ByteArrayInputStream(file), "in");
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of(BAS.codecs()).filter(Codec::canWrite).map(Codec::name);
    }

    @Provide
    Arbitrary<String> dialects() {
        return Arbitraries.of(BAS.codecs())
                .filter(codec -> codec.dialectOf().orElse(codec.name()).equals("bas"))
                .map(Codec::name);
    }

    @Provide
    Arbitrary<Basis> awkward() {
        Arbitrary<String> names = Arbitraries.oneOf(
                Arbitraries.of(
                        "NAME",
                        "ENDATA",
                        "XL",
                        "_dummy_",
                        "VALUES",
                        "a VALUES",
                        "BLANK",
                        "Rows 1",
                        ": a",
                        "     r",
                        "1,5",
                        "a_long_name"),
                Arbitraries.strings().withChars("aaaB1 *é").ofMinLength(1).ofMaxLength(9));
        Arbitrary<List<String>> three = names.list().uniqueElements().ofSize(3);
        return Combinators.combine(
                        names,
                        three,
                        three,
                        Arbitraries.of(Status.BASIC, Status.LOWER, Status.UPPER)
                                .list()
                                .ofMaxSize(3))
                .as((title, columns, rows, statuses) -> {
                    Basis.Builder basis = Basis.builder().name(title).comments(rows.subList(0, 1));
                    for (int i = 0; i < statuses.size(); i++) {
                        basis.column(columns.get(i), statuses.get(i));
                        if (statuses.get(i) == Status.BASIC) {
                            basis.row(rows.get(i), i == 1 ? Status.UPPER : Status.LOWER);
                        }
                    }
                    return basis.build();
                });
    }

    @Provide
    Arbitrary<Solved> solved() {
        return Arbitraries.randoms().map(random -> {
            Model.Builder model = Model.builder();
            Basis.Builder basis = Basis.builder();
            double[] lowers = {Double.NEGATIVE_INFINITY, 0, 1};
            double[] uppers = {1, Double.POSITIVE_INFINITY};
            double[] ranges = {Double.NaN, 0, 2, -2};
            for (int i = random.nextInt(8); i > 0; i--) {
                // Some rows have the name of a column.
                String row = (random.nextBoolean() ? "v" : "q") + i;
                int column = model.addColumn(Text.of("v" + i), false);
                model.columnLower(column, lowers[random.nextInt(3)]).columnUpper(column, uppers[random.nextInt(2)]);
                model.range(model.addRow(Text.of(row), RowKind.values()[random.nextInt(3)]), ranges[random.nextInt(4)]);
                Status side = random.nextBoolean() ? Status.LOWER : Status.UPPER;
                boolean enters = random.nextBoolean();
                basis.column("v" + i, enters ? Status.BASIC : side).row(row, enters ? side : Status.BASIC);
            }
            Model built = model.build();
            return new Solved(built, BAS.apply(basis.build(), built));
        });
    }
}
