package io.lpbasis.cli;

import io.lpbasis.cli.command.CommandRunner;
import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the usual commands once, so that the launcher can put the classes that they load in a class-data archive. */
public final class ClassArchiveTraining {
    private static final String MODEL = """
            NAME
            ROWS
             N  cost
             L  r
            COLUMNS
                x         r                    1
                y         r                    1
            RHS
                rhs       r                    1
            BOUNDS
             UP bounds    y                    2
            ENDATA
            """;

    private ClassArchiveTraining() {}

    /** Works in the folder that the one argument names. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Main.speedUpPicocli();
        String model = Files.writeString(Path.of(args[0], "model"), MODEL).toString();
        String basis = Files.writeString(Path.of(args[0], "basis"), "NAME p Rows 1\r\n XU x r 1\r\n UL y\r\nENDATA\r\n")
                .toString();
        String other = Path.of(args[0], "other").toString();
        CommandRunner bas = new CommandRunner(Terminal.system(), PluginLoader.installed());
        for (Codec codec : Bas.load().codecs()) {
            if (codec.canWrite()) {
                bas.run("convert", basis, "--model", model, "--to", codec.name(), "-o", other);
                bas.run("convert", other, "--model", model);
                bas.run("convert", other, "-o", other);
            }
        }
        String lp = Files.writeString(Path.of(args[0], "lp"), "max\n x\nst\n r: x + y <= 1\nbounds\n y <= 2\nend\n")
                .toString();
        bas.run("convert", basis, "--model", lp, "--repair", "-o", other);
        bas.run("evaluate", basis, "--model", model);
        bas.run("evaluate", basis, "--model", model, "--solution", "--json");
        for (String text : List.of("Optimal - objective value 1\n 0 x 1 0\n", "name,value\nx,1\n")) {
            Path values = Files.writeString(Path.of(args[0], "values"), text);
            bas.run("convert", values.toString(), "--model", model, "-o", other);
        }
        bas.run("convert", basis, "--canonical", "--to", "yaml");
        for (String flag : List.of("--quiet", "--json")) {
            bas.run("check", basis, flag);
            bas.run("show", basis, flag);
            bas.run("diff", basis, basis, flag);
        }
        bas.run("formats", "--json");
        bas.run("diff", basis, basis, "--patch", "-o", other);
        bas.run("patch", basis, other);
        // Only a plug-in makes a mapper, which would otherwise take as long as the rest of a short run.
        Class.forName("tools.jackson.databind.json.JsonMapper").getConstructor().newInstance();
    }
}
