package io.lpbasis.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressLineTest {
    private static final String TWO_MB = "x".repeat(2 << 20);

    @TempDir
    Path folder;

    private static ProgressLine afterOneMegabyteOf(Path... inputs) {
        ProgressLine progress = new ProgressLine(System.err, false);
        progress.setInputs(List.of(inputs));
        progress.addBytes(1 << 20);
        return progress;
    }

    @Test
    void showsAPercentageWhileItReadsFilesOfKnownSize() throws IOException {
        Path file = Files.writeString(folder.resolve("plain"), TWO_MB);
        ProgressLine progress = afterOneMegabyteOf(file, file);

        assertThat(progress.line()).isEqualTo("bas: 25% of 4 MB read");
        progress.addBytes(4 << 20);
        assertThat(progress.line()).isEqualTo("bas: 5 MB read and written");
        progress.setFiles(1, 5);
        assertThat(progress.line()).isEqualTo("bas: 1 of 5 files (20%), 5 MB read and written");
    }

    @Test
    void showsNoneIfTheSizeOfOneIsNotKnown() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain"), TWO_MB);
        Path wide = Files.writeString(folder.resolve("wide"), TWO_MB, UTF_16);

        for (Path other : List.of(
                wide,
                Path.of("-"),
                Path.of("../support/bas-all/src/test/resources/models/commercial/plain.gurobi.mps.bz2"))) {
            assertThat(afterOneMegabyteOf(plain, other).line()).isEqualTo("bas: 1 MB read and written");
        }
    }
}
