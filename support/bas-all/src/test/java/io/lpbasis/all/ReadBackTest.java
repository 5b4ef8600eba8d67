package io.lpbasis.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import io.lpbasis.core.Status;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a strict run writes reads back, by detection, as the same basis. */
class ReadBackTest {
    private static final Bas BAS = Bas.load().withWarnings(warning -> {});
    private static final int TRIES = Integer.getInteger("tries", 400);

    /** Each looks like a part of some format. */
    private static final List<String> NAMES = List.of(
            ("x|y|z|R1|C1|C2|c1|c2|1|2.5|A B|A B 1|A B C|a 1.0| a|     r|NAME|ENDATA|XL|SB|BR|_dummy_|VALUES|é|*a|#a|$a|a,b|a;b"
                            + "|a:b|=a|'a|\"a|@_a|a@40|<a>|{a|R0|C0(2)|a_b|a b|MPS_Rgx|a_long_name|Rows|status")
                    .split("\\|"));

    private static final List<String> TITLES = List.of(
            ("plan|SHADOW VALUES|a  VALUES|a FREEIEEE|BLANK|COPTPROB|soplex.bas|a PUNCH/INSERT|a DUMP/LOAD|a Rows 1 Cols 1 Iters 1"
                            + "|a 1 Variables 1 Constraints|a  Iterations 1  Rows 1  Cols 1|: a|max flow|ROWS|axis,name,status|"
                            + "a".repeat(64))
                    .split("\\|"));

    private static final List<String> COMMENTS = List.of(
            " note",
            " Names escaped using: @",
            " ENCODING=ISO-8859-2",
            "axis,name,status",
            ",axis,name,status",
            "SENSE:Maximize",
            " XL a b");

    static Stream<String> formats() {
        return BAS.codecs().stream().filter(Codec::canWrite).map(Codec::name);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aStrictWriteReadsBack(String format) throws IOException {
        Random random = new Random(format.hashCode());
        int written = 0;
        for (int i = 0; i < TRIES; i++) {
            Model.Builder model = Model.builder();
            Basis basis =
                    basis(random, model).rowSides(BAS.codec(format).rowSides()).build();
            Bas bas = random.nextBoolean() ? BAS : BAS.withModel(model.build());
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try {
                bas.withStrict(true).write(basis, Output.to(file).withFormat(format));
            } catch (BasisException refused) {
                continue;
            }
            written++;
            assertThat(differences(bas, basis, file))
                    .as("%s%n%s%n%s", bas == BAS, basis, file.toString(UTF_8))
                    .isEmpty();
        }
        assertThat(written).isGreaterThan(TRIES / 10);
    }

    private static List<?> differences(Bas bas, Basis basis, ByteArrayOutputStream file) throws IOException {
        try {
            return bas.compare(basis, bas.read(Input.of(new ByteArrayInputStream(file.toByteArray()), "in")));
        } catch (BasisException refused) {
            return refused.diagnostics();
        }
    }

    /** Adds the names to the model too. */
    private static Basis.Builder basis(Random random, Model.Builder model) {
        Basis.Builder basis = Basis.builder().complete(random.nextInt(4) == 0);
        basis.name(random.nextBoolean() ? pick(random, TITLES) : null);
        basis.comments(random.nextInt(4) == 0 ? List.of(pick(random, COMMENTS)) : List.of());
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        int size = random.nextInt(4);
        int shift = random.nextInt(5);
        for (int i = 0; i < size; i++) {
            String column = names.get(i);
            String row = names.get(i + shift);
            Status status =
                    pick(random, List.of(Status.BASIC, Status.BASIC, Status.LOWER, Status.UPPER, Status.SUPERBASIC));
            List<Status> tight = List.of(Status.LOWER, Status.UPPER, Status.LOWER, Status.UPPER, Status.SUPERBASIC);
            basis.column(column, status).row(row, status == Status.BASIC ? pick(random, tight) : Status.BASIC);
            if (random.nextInt(4) < (status == Status.SUPERBASIC ? 3 : 1)) {
                basis.value(Axis.COLUMN, column, 1);
            }
            model.column(column, 0, 1).row(row, 0, 1);
        }
        return basis;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
