package io.lpbasis.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/**
 * Defines a command's arguments for picocli, and gives a typed handle on each. Annotations would do the same, but
 * reading them takes a quarter of a short run.
 */
record Arguments(CommandSpec spec) {
    Arguments {
        addHelp(spec);
    }

    static void addHelp(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }

    BooleanSupplier flag(String name, String description) {
        OptionSpec option = OptionSpec.builder(name)
                .type(boolean.class)
                .description(description)
                .build();
        spec.addOption(option);
        return () -> Boolean.TRUE.equals(option.getValue());
    }

    Supplier<Optional<Path>> path(String label, String description, String... names) {
        return add(OptionSpec.builder(names).type(Path.class).paramLabel(label).description(description), Path.class);
    }

    Supplier<Optional<String>> choice(String name, String label, String description, List<String> choices) {
        return add(
                OptionSpec.builder(name)
                        .type(String.class)
                        .paramLabel(label)
                        .description(description)
                        .completionCandidates(choices)
                        .converters(oneOf(choices)),
                String.class);
    }

    Supplier<Optional<Charset>> charset(String name, String description) {
        ITypeConverter<Charset> converter = text -> {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is no known encoding, such as UTF-8 or ISO-8859-1");
            }
        };
        return add(
                OptionSpec.builder(name)
                        .type(Charset.class)
                        .paramLabel("NAME")
                        .description(description)
                        .converters(converter),
                Charset.class);
    }

    /** Adds the files that follow the options; the arity is in picocli's notation, such as {@code 1..*}. */
    Supplier<List<Path>> files(String label, String arity, String description) {
        PositionalParamSpec files = PositionalParamSpec.builder()
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .index(
                        arity.endsWith("*")
                                ? "0..*"
                                : String.valueOf(spec.positionalParameters().size()))
                .arity(arity)
                .required(!arity.startsWith("0"))
                .paramLabel(label)
                .description(description)
                .build();
        spec.addPositional(files);
        return () -> requireNonNullElse(files.<List<Path>>getValue(), List.of());
    }

    /** Adds one word that must follow the options. */
    Supplier<String> word(String label, String description, List<String> choices) {
        PositionalParamSpec word = PositionalParamSpec.builder()
                .type(String.class)
                .index("0")
                .required(true)
                .paramLabel(label)
                .description(description)
                .completionCandidates(choices)
                .converters(oneOf(choices))
                .build();
        spec.addPositional(word);
        return word::getValue;
    }

    ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private <T> Supplier<Optional<T>> add(OptionSpec.Builder builder, Class<T> type) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        return () -> Optional.ofNullable(type.cast(option.getValue()));
    }

    private static ITypeConverter<String> oneOf(List<String> choices) {
        return text -> {
            String choice = text.toLowerCase(Locale.ROOT);
            if (!choices.contains(choice)) {
                throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", choices));
            }
            return choice;
        };
    }
}
