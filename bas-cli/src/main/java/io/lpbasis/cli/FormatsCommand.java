package io.lpbasis.cli;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;

final class FormatsCommand extends Command {
    FormatsCommand() {
        super("List the formats, plug-ins included.");
    }

    @Override
    int run(Bas bas, Terminal terminal) throws IOException {
        String row = "%-" + width(bas, Codec::name) + "s  %-" + width(bas, FormatsCommand::extensions) + "s  %-11s  %s";
        for (Codec codec : bas.codecs()) {
            String description = codec.description()
                    + (codec.otherNames().isEmpty() ? "" : "; also called " + String.join(", ", codec.otherNames()))
                    + Plugins.fileOf(codec).map(file -> " (" + file + ")").orElse("");
            terminal.println(String.format(
                    Locale.ROOT,
                    row,
                    codec.name(),
                    extensions(codec),
                    codec.canWrite() ? "read, write" : "read",
                    description));
        }
        return Exit.DONE;
    }

    private static String extensions(Codec codec) {
        return codec.extensions().stream().map(extension -> "." + extension).collect(joining(" "));
    }

    private static int width(Bas bas, Function<Codec, String> column) {
        return bas.codecs().stream().map(column).mapToInt(String::length).reduce(1, Math::max);
    }
}
