package io.lpbasis.cli;

import io.lpbasis.cli.Arguments.Argument;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Layout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The options of every command that reads a basis. */
final class ReadingOptions {
    static final Path STANDARD_STREAM = Path.of("-");

    private final Arguments arguments;
    private final Argument<Path> model;
    private final Argument<String> format;
    private final Argument<Charset> encoding;
    private final Argument<String> layout;

    ReadingOptions(Arguments arguments, List<String> formats) {
        this.arguments = arguments;
        model = arguments.path("MPS", "The model that the basis is for.", "--model");
        format = arguments.choice("--from", "FORMAT", "The input's format, in place of detection.", formats);
        encoding = arguments.encoding(
                "--encoding", "The input's encoding, in place of detection; also the model's, if that is not Unicode.");
        layout = arguments.choice(
                "--layout",
                "fixed|free",
                "How the fields of a card are told apart, in place of detection.",
                List.of("fixed", "free"));
    }

    boolean hasModel() {
        return model.isGiven();
    }

    /** Returns the library set up to read these files, with the model read once. */
    Bas prepare(Bas bas, List<Path> files, Terminal terminal) throws IOException {
        if (Collections.frequency(files, STANDARD_STREAM) + (model.get().equals(Optional.of(STANDARD_STREAM)) ? 1 : 0)
                > 1) {
            throw arguments.misuse("standard input can be read only once");
        }
        Bas watched = bas.withProgress(terminal.progress()::addBytes);
        if (!hasModel()) {
            return watched;
        }
        Input input = open(model.get().orElseThrow(), terminal);
        return watched.withModel(
                watched.readModel(encoding.get().map(input::withLegacyEncoding).orElse(input)));
    }

    Input input(Path file, Terminal terminal) {
        Input input = open(file, terminal);
        input = format.get().map(input::withFormat).orElse(input);
        input = encoding.get().map(input::withEncoding).orElse(input);
        return layout.get()
                .map(name -> name.equals("fixed") ? Layout.FIXED : Layout.FREE)
                .map(input::withLayout)
                .orElse(input);
    }

    private static Input open(Path file, Terminal terminal) {
        return file.equals(STANDARD_STREAM) ? Input.of(terminal.in(), "<stdin>") : Input.of(file);
    }
}
