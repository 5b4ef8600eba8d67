package io.lpbasis.cli.command;

import io.lpbasis.cli.plugins.PluginLoader;
import io.lpbasis.cli.plugins.SourcePlugin;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/**
 * Defines a command's arguments for picocli, and gives a typed handle on each.
 *
 * <p>Annotations would do the same, but reading them takes a quarter of a short run. And there are classes here where
 * lambdas would do, because JDK 17 leaves out of a class-data archive any class of picocli's that a lambda mentions.
 */
record Arguments(CommandSpec spec) {
    Arguments {
        addHelp(spec);
    }

    /** An option or a parameter, which has its value once the command line is parsed. */
    record Argument<T>(ArgSpec spec) {
        Optional<T> get() {
            return Optional.ofNullable(spec.getValue());
        }

        /** Returns whether it was typed with a slash at its end, which a path does not keep. */
        boolean endsInSlash() {
            return spec.stringValues().stream().anyMatch(text -> text.endsWith("/"));
        }

        boolean isGiven() {
            return !spec.originalStringValues().isEmpty();
        }
    }

    static void addHelp(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }

    Argument<Boolean> flag(String description, String... names) {
        return add(OptionSpec.builder(names)
                .type(boolean.class)
                .arity("0")
                .description(description)
                .build());
    }

    Argument<Path> path(String label, String description, String... names) {
        return add(option(Path.class, label, description, names).build());
    }

    Argument<String> text(String name, String label, String description) {
        return add(option(String.class, label, description, name).build());
    }

    Argument<String> choice(String name, String description, List<String> choices) {
        return add(option(String.class, String.join("|", choices), description, name)
                .completionCandidates(choices)
                .converters(new OneOf(choices))
                .build());
    }

    /** Adds an option that names a format or its source file, and whose value is the format's own name. */
    Argument<String> format(String description, Bas formats, boolean written, String... names) {
        return add(option(String.class, "FORMAT", description, names)
                .completionCandidates(names(formats, written))
                .converters(new FormatName(formats, written))
                .build());
    }

    Argument<Double> number(String name, String label, String description) {
        return add(option(Double.class, label, description, name).build());
    }

    Argument<Pattern> pattern(String name, String description) {
        return add(option(Pattern.class, "REGEX", description, name)
                .converters(new Regex())
                .build());
    }

    Argument<Charset> encoding(String name, String description) {
        return add(option(Charset.class, "NAME", description, name)
                .converters(new Encoding())
                .build());
    }

    /** Adds any number of files, after the other parameters. */
    Argument<List<Path>> files(String label, String description) {
        return files(label, description, false);
    }

    Argument<List<Path>> files(String label, String description, boolean required) {
        return add(parameter(List.class, label, description)
                .auxiliaryTypes(Path.class)
                .index(spec.positionalParameters().size() + "..*")
                .arity(required ? "1..*" : "0..*")
                .required(required)
                .build());
    }

    Argument<Path> file(String label, String description, boolean required) {
        return add(parameter(Path.class, label, description)
                .arity(required ? "1" : "0..1")
                .required(required)
                .build());
    }

    /** Adds a format that must be given. */
    Argument<String> requiredFormat(String description, Bas formats) {
        return add(parameter(String.class, "FORMAT", description)
                .required(true)
                .completionCandidates(names(formats, false))
                .converters(new FormatName(formats, false))
                .build());
    }

    private static List<String> names(Bas formats, boolean written) {
        return formats.codecs().stream()
                .filter(codec -> !written || codec.canWrite())
                .map(Codec::name)
                .toList();
    }

    /** Adds each format that was given as a source file, and gives its argument the format's name in its place. */
    Bas loadFormats(Bas formats, PluginLoader plugins) {
        Bas bas = formats;
        Map<String, Path> files = new HashMap<>();
        for (ArgSpec argument : spec.args()) {
            for (ITypeConverter<?> converter : argument.converters()) {
                if (converter instanceof FormatName format
                        && argument.getValue() instanceof String name
                        && SourcePlugin.isSource(name)) {
                    SourcePlugin plugin = plugins.source(Path.of(name));
                    plugin.claimNames(files);
                    argument.setValue(plugin.codec(format.written).name());
                    bas = plugin.addTo(bas);
                }
            }
        }
        return bas;
    }

    ParameterException usageError(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private static OptionSpec.Builder option(Class<?> type, String label, String description, String... names) {
        return OptionSpec.builder(names).type(type).paramLabel(label).description(description);
    }

    private PositionalParamSpec.Builder parameter(Class<?> type, String label, String description) {
        String index = Integer.toString(spec.positionalParameters().size());
        return PositionalParamSpec.builder()
                .type(type)
                .index(index)
                .paramLabel(label)
                .description(description);
    }

    private <T> Argument<T> add(ArgSpec argument) {
        spec.add(argument);
        return new Argument<>(argument);
    }

    private record OneOf(List<String> choices) implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            String choice = text.toLowerCase(Locale.ROOT);
            if (!choices.contains(choice)) {
                throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", choices));
            }
            return choice;
        }
    }

    private record FormatName(Bas formats, boolean written) implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (SourcePlugin.isSource(text)) {
                return text;
            }
            OneOf known = new OneOf(names(formats, written));
            try {
                return known.convert(formats.codec(text).name());
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        "'" + text + "' is not one of " + String.join(", ", names(formats, true))
                                + (written ? "" : ", nor another format that 'bas formats' lists")
                                + ", nor a codec's .java file");
            }
        }
    }

    private static final class Regex implements ITypeConverter<Pattern> {
        @Override
        public Pattern convert(String text) {
            try {
                return Pattern.compile(text);
            } catch (PatternSyntaxException e) {
                throw new TypeConversionException("'" + text + "' is not a regular expression: " + e.getDescription());
            }
        }
    }

    private static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not a known encoding, such as UTF-8 or ISO-8859-1");
            }
        }
    }
}
