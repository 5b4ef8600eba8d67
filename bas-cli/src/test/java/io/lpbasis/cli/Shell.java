package io.lpbasis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs a command line in bash, with standard error mixed into standard output. */
record Shell(Path folder, Map<String, String> environment) {
    record Result(int status, String output) {}

    Shell(Path folder) {
        this(folder, Map.of());
    }

    /** Unpacks the zip into {@code folder/in stall}, and returns a shell with its launcher on the PATH, by a link. */
    static Shell installedIn(Path folder) throws IOException, InterruptedException {
        String top = "bas-" + System.getProperty("bas.version");
        Path zip = Path.of("target", top + ".zip").toAbsolutePath();
        Shell shell = new Shell(
                folder,
                Map.of(
                        "PATH",
                        folder.resolve("links") + ":" + System.getenv("PATH"),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1",
                        "XDG_CACHE_HOME",
                        folder.resolve("cache").toString()));
        shell.succeed("\"$JAVA_HOME/bin/jar\" xf '" + zip + "' && mv " + top + " 'in stall' && chmod +x in*/bin/bas"
                + " && mkdir links && ln -s '../in stall/bin/bas' links/bas");
        return shell;
    }

    /** Skips the test, saying why, if a program is not installed. */
    void assume(String program) throws IOException, InterruptedException {
        assumeTrue(run("command -v " + program).status == 0, program + " is not installed");
    }

    Result run(String command) throws IOException, InterruptedException {
        // From a file, so that the command's bytes do not depend on this JVM's locale.
        Path script = Files.writeString(Files.createTempFile("bas", ".sh"), command);
        try {
            ProcessBuilder builder = new ProcessBuilder("bash", script.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), output);
        } finally {
            Files.delete(script);
        }
    }

    String succeed(String command) throws IOException, InterruptedException {
        Result result = run(command);
        assertThat(result.status).as("%s%n%s", command, result.output).isZero();
        return result.output;
    }
}
