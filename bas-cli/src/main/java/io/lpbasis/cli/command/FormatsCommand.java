package io.lpbasis.cli.command;

import static java.util.stream.Collectors.joining;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.plugins.SourcePlugin;
import io.lpbasis.cli.report.FormatTestRunner;
import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;

final class FormatsCommand extends Command {
    private final Argument<List<Path>> samples;
    private final Argument<Boolean> json;
    private final Argument<String> tested;
    private final Argument<Path> model;
    private Optional<SourcePlugin> source = Optional.empty();

    FormatsCommand() {
        super(
                "List the formats, plug-ins included, or test one.",
                "bas formats",
                "bas formats --test Pairs.java",
                "bas formats --test Levels.java run.lev --model plan.lp");
        samples = arguments.files("SAMPLE", "Files to test the format on. One that is only read needs some.");
        json = arguments.flag("Print the list as JSON.", "--json");
        tested = arguments.text(
                "--test", "FORMAT", "Test a format, or a plug-in's source file. Exits with 1 if it is broken.");
        model = arguments.path("MODEL", "The model that the samples were saved for.", "--model");
    }

    @Override
    Bas loadSources(Bas bas, PluginLoader plugins) {
        source = tested.get().filter(SourcePlugin::isSource).map(name -> plugins.source(Path.of(name)));
        return source.map(plugin -> plugin.addTo(bas)).orElse(bas);
    }

    @Override
    int run(Bas bas, Terminal terminal) throws IOException {
        if (!tested.isGiven() && (samples.isGiven() || model.isGiven())) {
            throw arguments.usageError("samples and --model are for testing a format, which is named with --test");
        } else if (tested.isGiven() && json.isGiven()) {
            throw arguments.usageError("--test and --json exclude each other");
        } else if (tested.isGiven()) {
            return test(bas, terminal) ? ExitStatus.DONE : ExitStatus.INVALID;
        } else if (json.isGiven()) {
            JsonReport.write(
                    terminal.text(), out -> JsonReport.list(out, "formats", bas.codecs(), codec -> write(codec, out)));
        } else {
            list(bas, terminal);
        }
        return ExitStatus.DONE;
    }

    private boolean test(Bas bas, Terminal terminal) throws IOException {
        List<Path> files = samples.get().orElse(List.of());
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString(), null, "no such file");
            }
        }
        List<Codec> codecs = source.map(SourcePlugin::codecs)
                .orElseGet(() -> List.of(bas.codec(tested.get().orElseThrow())));
        Optional<Model> solved = model.isGiven()
                ? Optional.of(bas.withCoefficients(true).readModel(model.get().orElseThrow()))
                : Optional.empty();
        return new FormatTestRunner(
                        bas, codecs, source.map(SourcePlugin::modelReaders).orElse(List.of()), solved, terminal)
                .passes(files);
    }

    private static void write(Codec codec, JsonGenerator json) {
        json.writeStringProperty("name", codec.name());
        JsonReport.texts(json, "otherNames", codec.otherNames());
        JsonReport.texts(json, "extensions", codec.extensions());
        json.writeBooleanProperty("canWrite", codec.canWrite()).writeStringProperty("description", codec.description());
        codec.dialectOf().ifPresent(parent -> json.writeStringProperty("dialectOf", parent));
        PluginLoader.fileOf(codec).ifPresent(file -> json.writeStringProperty("plugin", file));
    }

    private static void list(Bas bas, Terminal terminal) throws IOException {
        String row = "%-" + width(bas, Codec::name) + "s  %-" + width(bas, FormatsCommand::extensions) + "s  %-11s  %s";
        for (Codec codec : bas.codecs()) {
            String description = codec.description()
                    + (codec.otherNames().isEmpty() ? "" : "; also called " + String.join(", ", codec.otherNames()))
                    + PluginLoader.fileOf(codec).map(file -> " (" + file + ")").orElse("");
            String access = codec.canWrite() ? "read, write" : "read";
            terminal.println(String.format(Locale.ROOT, row, codec.name(), extensions(codec), access, description));
        }
    }

    private static String extensions(Codec codec) {
        return codec.extensions().stream().map(extension -> "." + extension).collect(joining(" "));
    }

    private static int width(Bas bas, Function<Codec, String> column) {
        return bas.codecs().stream().map(column).mapToInt(String::length).reduce(1, Math::max);
    }
}
