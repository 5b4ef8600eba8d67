package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DecimalParserTest {
    @Property(seed = "10", tries = 5000)
    void agreesWithTheJdkOnDecimalsAndRefusesTheRest(@ForAll Random random) {
        StringBuilder built = new StringBuilder();
        for (int i = random.nextInt(20); i > 0; i--) {
            built.append(
                    random.nextInt(6) == 0 ? "..+-eEx".charAt(random.nextInt(7)) : (char) ('0' + random.nextInt(10)));
        }
        String text = built.toString();
        double expected =
                text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        Double parsed = DecimalParser.parse(("1" + text + "1").getBytes(UTF_8), 1, text.length() + 1);
        assertThat(parsed).as(text).isEqualTo(Double.valueOf(expected));
    }
}
