package io.lpbasis.json.internal;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLFactoryBuilder;
import tools.jackson.dataformat.yaml.YAMLReadFeature;

/** Configures Jackson to read YAML, and explains its syntax errors. */
final class YamlReader {
    /** The parser copies what it holds for every buffer it reads, which is slow with a long line and a small buffer. */
    private static final int BUFFER = 1 << 16;

    private YamlReader() {}

    static void read(TextInput in, Draft basis) throws IOException {
        LoadSettings settings = LoadSettings.builder()
                // Its own limit is three million characters; the input's limits apply instead.
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(BUFFER)
                // The draft finds repeats, without a set of millions of strings.
                .setAllowDuplicateKeys(true)
                .setSchema(new QuickSchema())
                .build();
        YAMLFactoryBuilder syntax =
                YAMLFactory.builder().loadSettings(settings).disable(YAMLReadFeature.PARSE_OCTAL_NUMBERS);
        Line first = in.peek().iterator().next();
        YamlCommentFinder comments = new YamlCommentFinder(ParserRunner.characters(in));
        PastedTextFinder text = new PastedTextFinder(comments);
        YamlEndMarker endMarker =
                first.from(0).toString().equals(YamlEndMarker.OPENING) ? new YamlEndMarker(text) : null;
        new ParserRunner(syntax, basis, e -> explain(e, text, in))
                .read(yaml -> yaml.createParser(ObjectReadContext.empty(), endMarker == null ? text : endMarker));
        if (endMarker != null && !endMarker.sawClosing()) {
            throw in.failAtEnd("the file is cut short, for it lacks the line '" + YamlEndMarker.CLOSING
                    + "' that its first " + "line announces; copy it again, or add that line if it is complete");
        }
        if (comments.found()) {
            basis.skip("YAML comments");
        }
    }

    /** The core schema, without trying its patterns on each of millions of statuses. */
    private static final class QuickSchema extends CoreSchema {
        @Override
        public ScalarResolver getScalarResolver() {
            ScalarResolver core = super.getScalarResolver();
            return (text, plain) ->
                    !text.isEmpty() && "blu".indexOf(text.charAt(0)) >= 0 ? Tag.STR : core.resolve(text, plain);
        }
    }

    private static @Nullable String explain(JacksonException e, PastedTextFinder pasted, TextInput in) {
        Throwable cause = e.getCause();
        if (cause instanceof MarkedYamlEngineException marked) {
            Optional<Mark> mark = marked.getProblemMark();
            mark.flatMap(at -> pasted.near(at.getLine() + 1)).ifPresent(finding -> {
                throw in.fail(finding.line(), finding.column(), finding.message());
            });
            String context =
                    marked.getContext() == null || marked.getContext().isEmpty() ? "" : " " + marked.getContext();
            throw in.fail(
                    mark.map(at -> at.getLine() + 1).orElse(0),
                    mark.map(at -> at.getColumn() + 1).orElse(0),
                    marked.getProblem() + context + "; correct the YAML, or copy the file again if it is cut short");
        } else if (cause instanceof ReaderException unprintable) {
            String escape = "\\u" + HexFormat.of().toHexDigits((char) unprintable.getCodePoint());
            throw in.fail(
                    0, 0, "YAML cannot hold a control character as it is; write it as " + escape + " in double quotes");
        } else if (cause != null && cause.getCause() instanceof IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String message = String.valueOf(e.getOriginalMessage());
        return message.contains("alias") || message.contains("=ALI")
                ? "a YAML alias is not supported; write the name out"
                : null;
    }
}
