package io.lpbasis.cli.command;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The options of every command that reads a basis. */
final class ReadingOptions {

    private final Arguments arguments;
    private final Argument<Path> model;
    private final Argument<Pattern> ignored;
    private final Argument<String> format;
    private final Argument<Charset> encoding;
    private final Argument<String> layout;
    private final Argument<Boolean> quiet;

    ReadingOptions(Arguments arguments, Bas formats) {
        this(arguments, formats, "every input");
    }

    /** Takes what the help calls the inputs whose format can be named. */
    ReadingOptions(Arguments arguments, Bas formats, String inputs) {
        this.arguments = arguments;
        model = arguments.path("MODEL", "The model that the basis is for, in MPS or an LP format.", "--model");
        ignored = arguments.pattern(
                "--ignore", "Leave the parts that match out of every name, before names are matched.");
        String formatHelp = "The format of " + inputs + ", or a codec's source file, in place of detection.";
        format = arguments.format(formatHelp, formats, false, "-f", "--from");
        encoding = arguments.encoding(
                "--encoding", "The input's encoding, in place of detection; also the model's, if that is not Unicode.");
        String layoutHelp = "Whether cards have fixed columns, or fields between blanks, in place of detection.";
        layout = arguments.choice("--layout", layoutHelp, List.of("fixed", "free"));
        quiet = arguments.flag("Print no warnings and no hints.", "-q", "--quiet");
    }

    boolean hasModel() {
        return model.isGiven();
    }

    /** For a command that matches names only against a model. */
    void requireModelToIgnore(Terminal terminal) {
        if (ignored.isGiven() && !hasModel()) {
            throw arguments.usageError(terminal.nameOf("--ignore")
                    + " is for matching names with the model's, so it needs " + terminal.nameOf("--model"));
        }
    }

    /** The library as these options set it up, and the model that it has. */
    record Setup(Bas bas, Optional<Model> model, Terminal terminal) {
        /** Returns the analysis of the model, which reports as the given library does. */
        Analysis analysis(Bas reporting) {
            return Analysis.of(reporting, model.orElseThrow()).withProgress(terminal.progress()::setFactorised);
        }
    }

    /** Sets the library up to read these files, and reads the model. */
    Setup prepare(Bas bas, boolean coefficients, List<Path> files, Terminal terminal) throws IOException {
        if (Collections.frequency(files, Terminal.STANDARD_STREAM)
                        + (model.get().equals(Optional.of(Terminal.STANDARD_STREAM)) ? 1 : 0)
                > 1) {
            throw arguments.usageError("standard input can be read only once");
        }
        terminal.setQuiet(quiet.isGiven());
        List<Path> inputs = new ArrayList<>(files);
        model.get().ifPresent(inputs::add);
        terminal.progress().setInputs(inputs);
        Bas watched = ignored.get().map(bas::withIgnored).orElse(bas).withProgress(terminal.progress()::addBytes);
        if (!hasModel()) {
            return new Setup(watched, Optional.empty(), terminal);
        }
        Path file = model.get().orElseThrow();
        Input input = file.equals(Terminal.STANDARD_STREAM) ? open(file, terminal) : Input.of(file);
        Input source = encoding.get().map(input::withLegacyEncoding).orElse(input);
        Optional<Model> built = terminal.caller().modelFor(file);
        Model loaded = built.isPresent()
                ? built.get()
                : watched.withCoefficients(coefficients).readModelFor(source, input(files.get(0), terminal));
        Setup plain = new Setup(watched, Optional.of(loaded), terminal);
        return new Setup(plain.analysis(watched).bas(), plain.model(), terminal);
    }

    Input input(Path file, Terminal terminal) {
        Input input = open(file, terminal);
        input = format.get().map(input::withFormat).orElse(input);
        return withLayout(encoding.get().map(input::withEncoding).orElse(input));
    }

    /** A patch is often typed, whatever the format and the encoding of the solver's file that it is for. */
    Input patch(Path file, Terminal terminal) {
        Input input = open(file, terminal);
        return withLayout(encoding.get().map(input::withLegacyEncoding).orElse(input));
    }

    private Input withLayout(Input input) {
        return layout.get()
                .map(name -> name.equals("fixed") ? Layout.FIXED : Layout.FREE)
                .map(input::withLayout)
                .orElse(input);
    }

    private Input open(Path file, Terminal terminal) {
        return terminal.caller()
                .inputFor(file)
                .orElseGet(() -> Files.isDirectory(file) ? Input.of(folder(file), file.toString()) : Input.of(file));
    }

    /** Returns a stream that fails, so that a folder is reported in its turn like any file that cannot be read. */
    private InputStream folder(Path folder) {
        String meant = CommandSuggestions.forFolder(arguments.spec().name(), folder);
        return new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException(meant);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }
        };
    }
}
