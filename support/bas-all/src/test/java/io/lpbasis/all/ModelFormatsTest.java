package io.lpbasis.all;

import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.all.support.RandomLp;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One model reads the same in every format. */
class ModelFormatsTest {
    private static final Bas BAS = Bas.load().withCoefficients(true).withStrict(true);

    @Property(seed = "10", tries = 300)
    void allThreeReadAsTheModelThatWasWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        RandomLp lp = RandomLp.of(random, true);
        for (String text : List.of(lp.mps(), lp.cplex(random), lp.lpSolve(random))) {
            assertThat(RandomLp.from(BAS.readModel(Input.ofString(text, "in"))))
                    .as(text)
                    .isEqualTo(lp);
        }
    }
}
