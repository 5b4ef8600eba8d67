package io.lpbasis.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two files that are large enough to be read at the same time. */
class ParallelBasisReaderTest {
    private static final String MANY =
            IntStream.range(0, 50_000).mapToObj(i -> "x".repeat(100) + i + "\n").collect(joining());

    @TempDir
    Path folder;

    private final Set<Thread> readers = ConcurrentHashMap.newKeySet();
    private final Set<Thread> listeners = ConcurrentHashMap.newKeySet();
    private final List<String> warned = new ArrayList<>();
    private final AtomicLong bytes = new AtomicLong();
    private final Bas bas = Bas.of(List.of(new ColumnList() {
                @Override
                public void read(TextInput in, Draft basis) throws IOException {
                    readers.add(Thread.currentThread());
                    in.warn(0, 0, "a doubt");
                    super.read(in, basis);
                }
            }))
            .withWarnings(warning -> {
                listeners.add(Thread.currentThread());
                warned.add(Path.of(warning.file()).getFileName().toString());
            })
            .withProgress(count -> {
                listeners.add(Thread.currentThread());
                bytes.addAndGet(count);
            });

    private Input file(String name, String text) throws IOException {
        return Input.of(Files.writeString(folder.resolve(name), text));
    }

    @AfterEach
    void noThreadOutlivesTheCallOrCallsAListener() {
        assertThat(readers.stream().filter(Thread::isAlive)).containsExactly(Thread.currentThread());
        assertThat(listeners).containsExactly(Thread.currentThread());
    }

    @Test
    void theListenersHearEverythingInOrder() throws IOException {
        assertThat(bas.compare(file("first", MANY), file("second", "y\n" + MANY)))
                .containsExactly(new Difference(Axis.COLUMN, "y", Status.LOWER, Status.UPPER));
        assertThat(readers).hasSize(2);
        assertThat(warned).containsExactly("first", "second");
        assertThat(bytes).hasValue(2L * MANY.length() + 2);
    }

    @Test
    void aFaultInTheFirstIsTheOneReported() {
        assertThatThrownBy(() -> bas.compare(file("first", MANY + "y\ny\n"), file("second", "z\nz\n" + MANY)))
                .hasMessageContaining("'y' is given twice")
                .hasMessageNotContaining("'z'");
    }

    @Test
    void aFaultInTheSecondIsThrownAsItIs() {
        assertThatThrownBy(() -> bas.compare(file("first", MANY), file("second", "z\nz\n")))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining("'z' is given twice");
        assertThat(warned).containsExactly("first");
    }
}
