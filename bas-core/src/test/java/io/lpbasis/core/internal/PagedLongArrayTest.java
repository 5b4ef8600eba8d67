package io.lpbasis.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagedLongArrayTest {
    private static final int SEVERAL_PAGES = 400_000;

    private final PagedLongArray longs = new PagedLongArray();

    @Test
    void keepsEveryValueAsItGrows() {
        IntStream.range(0, SEVERAL_PAGES).forEach(i -> longs.set(i, ~(long) i));
        assertThat(IntStream.range(0, SEVERAL_PAGES).filter(i -> longs.get(i) != ~(long) i))
                .isEmpty();
    }

    @Test
    void isZeroWhereNothingWasSet() {
        longs.set(SEVERAL_PAGES, 7);
        assertThat(longs.get(SEVERAL_PAGES)).isEqualTo(7);
        assertThat(longs.get(SEVERAL_PAGES - 1)).isZero();
        assertThat(longs.get(Integer.MAX_VALUE)).isZero();
    }
}
