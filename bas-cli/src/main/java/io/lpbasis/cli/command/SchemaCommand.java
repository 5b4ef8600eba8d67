package io.lpbasis.cli.command;

import static java.util.stream.Collectors.joining;

import io.lpbasis.cli.command.Arguments.Argument;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import java.io.IOException;
import java.util.Optional;

final class SchemaCommand extends Command {
    private final Argument<String> format;

    SchemaCommand(Bas formats) {
        super("Print a format's schema, for editors and validators.", "bas schema json > basis.schema.json");
        format = arguments.requiredFormat("A format that has a schema.", formats);
    }

    @Override
    int run(Bas bas, Terminal terminal) throws IOException {
        String name = format.get().orElseThrow();
        Optional<String> schema = bas.codec(name).schema();
        if (schema.isEmpty()) {
            String others = bas.codecs().stream()
                    .filter(codec -> codec.schema().isPresent())
                    .map(Codec::name)
                    .collect(joining(", "));
            throw arguments.usageError("the format " + name + " has no schema, but these have: " + others);
        }
        terminal.print(schema.get());
        return ExitStatus.DONE;
    }
}
