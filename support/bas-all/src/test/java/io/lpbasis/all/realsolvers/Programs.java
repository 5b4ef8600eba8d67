package io.lpbasis.all.realsolvers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** Runs the solvers' programs in a folder. */
record Programs(Path folder) {
    /** Skips the test, saying why, if a program is not installed. */
    void assume(String program) throws IOException, InterruptedException {
        assumeTrue(start("command -v " + program).waitFor() == 0, program + " is not installed");
    }

    /** Returns what a command prints, whatever its exit status. */
    String log(String command) throws IOException, InterruptedException {
        return succeed(command + "; true");
    }

    String succeed(String command) throws IOException, InterruptedException {
        Process process = start(command);
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", command, log).isZero();
        return log;
    }

    private Process start(String command) throws IOException {
        return new ProcessBuilder("sh", "-c", "exec </dev/null 2>&1; " + command)
                .directory(folder.toFile())
                .start();
    }
}
