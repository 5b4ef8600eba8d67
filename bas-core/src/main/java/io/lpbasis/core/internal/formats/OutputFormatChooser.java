package io.lpbasis.core.internal.formats;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.FileName;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.OutputTarget;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Chooses the codec that writes an output: by the format's name or the file's extension, and then by the basis's
 * dialect.
 */
public record OutputFormatChooser(FormatRegistry formats, OutputTarget output, DiagnosticCollector problems) {
    /** Returns the format that the output asks for, by name or by its extension. */
    public Optional<Codec> requestedFormat() {
        if (output.format() != null) {
            Codec codec = formats.named(output.format());
            if (!codec.canWrite()) {
                throw new IllegalArgumentException("the format " + codec.name() + " is only read; write another");
            }
            return Optional.of(codec);
        }
        return output.path() == null
                ? Optional.empty()
                : formats.byExtension(output.path().toString(), Codec::canWrite);
    }

    /** Returns the dialect that the basis came from, if it is one of the requested format. */
    public Codec dialectFor(Basis basis, Codec format) {
        Optional<String> family = Optional.of(format.name());
        if (basis.dialect().isEmpty()
                || formats.codecs.stream().noneMatch(codec -> codec.dialectOf().equals(family))) {
            return format;
        }
        String name = basis.dialect().get();
        Optional<Codec> dialect =
                formats.find(name).filter(codec -> codec.dialectOf().equals(family) && codec.canWrite());
        if (dialect.isEmpty()) {
            problems.warn(Text.quote(name) + " is not a dialect of " + format.name()
                    + ", so the standard one is written; correct the dialect, or name the solver with "
                    + problems.nameOf(Setting.OUTPUT_FORMAT));
        }
        return dialect.orElse(format);
    }

    /** Advises where the format that was implied may not be the one that is wanted. */
    public void hint(Basis given, Codec codec) {
        Consumer<String> hints = problems.reporting.hints();
        String name = output.path() == null ? "" : String.valueOf(output.path().getFileName());
        String extension = FileName.of(name, codec.extensions()).extension();
        boolean isDefault =
                FormatRegistry.has(codec, Feature.DEFAULT_TARGET) && !FormatRegistry.has(codec, Feature.DOCUMENT);
        List<String> formatsSharingExtension = formatsSharingExtension(codec, extension);
        if (!extension.isEmpty() && requestedFormat().isEmpty()) {
            hints.accept("no format that is written has the extension ." + extension + ", so " + name + " is "
                    + codec.name() + "; name the format with " + problems.nameOf(Setting.OUTPUT_FORMAT)
                    + MissingModuleAdvice.forBasisFormats(formats));
        } else if (!formatsSharingExtension.isEmpty()) {
            hints.accept("several formats use the extension ." + extension + ", and " + name
                    + " is written as " + codec.name() + "; for " + String.join(", ", formatsSharingExtension)
                    + " or any other, name it with " + problems.nameOf(Setting.OUTPUT_FORMAT));
        } else if (isDefault && given.isComplete() && given.dialect().isEmpty()) {
            String others = formats.codecs.stream()
                    .filter(other -> other.canWrite() && FormatRegistry.has(other, Feature.LISTS_EVERYTHING))
                    .map(Codec::name)
                    .collect(joining(", "));
            if (!others.isEmpty()) {
                hints.accept("a basis that lists everything often comes from one of " + others
                        + ", and is written here as " + codec.name()
                        + "; to go back to such a solver, name it with "
                        + problems.nameOf(Setting.OUTPUT_FORMAT));
            }
        }
    }

    /** Returns the other formats that an extension may have meant. Nobody is surprised by a default or its dialect. */
    private List<String> formatsSharingExtension(Codec chosen, String extension) {
        if (FormatRegistry.has(chosen, Feature.DEFAULT_TARGET)
                || chosen.dialectOf().isPresent()) {
            return List.of();
        }
        return formats.codecs.stream()
                .filter(other -> !other.equals(chosen)
                        && other.canWrite()
                        && other.extensions().contains(extension))
                .map(Codec::name)
                .toList();
    }
}
