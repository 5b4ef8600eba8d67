package io.lpbasis.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LineTest {
    @Property(seed = "4", tries = 2000)
    void hasTheWordsThatASplitGives(@ForAll long seed) {
        Random random = new Random(seed);
        String text = random.ints(random.nextInt(200), 0, 6)
                .mapToObj(i -> "abcd \t".substring(i, i + 1))
                .collect(joining());
        Line line = Line.of(text);
        assertThat(IntStream.range(0, line.size())
                        .mapToObj(word -> line.word(word).toString()))
                .containsExactlyElementsOf(Pattern.compile("\\S+")
                        .matcher(text)
                        .results()
                        .map(found -> found.group())
                        .toList());
    }
}
