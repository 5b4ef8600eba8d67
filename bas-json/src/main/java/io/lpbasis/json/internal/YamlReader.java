package io.lpbasis.json.internal;

import io.lpbasis.core.Draft;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.LoadSettingsBuilder;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.snakeyaml.engine.v2.tokens.CommentToken;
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

    private static LoadSettingsBuilder settings() {
        return LoadSettings.builder()
                // Its own limit is three million characters; the input's limits apply instead.
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(BUFFER);
    }

    static void read(TextInput in, Draft basis) throws IOException {
        // The draft finds repeats, without a set of millions of strings.
        LoadSettings settings = settings()
                .setAllowDuplicateKeys(true)
                .setSchema(new QuickSchema())
                .build();
        YAMLFactoryBuilder syntax =
                YAMLFactory.builder().loadSettings(settings).disable(YAMLReadFeature.PARSE_OCTAL_NUMBERS);
        boolean announcesEnd = in.peek().iterator().next().from(0).toString().equals(YamlEndMarker.OPENING);
        YamlEndMarker text = new YamlEndMarker(ParserRunner.characters(in));
        new ParserRunner(syntax, basis, e -> explain(e, in))
                .read(yaml -> yaml.createParser(ObjectReadContext.empty(), text));
        if (announcesEnd && !text.sawClosing()) {
            throw in.failAtEnd("the file is cut short, for it lacks the line '" + YamlEndMarker.CLOSING
                    + "' that its first line announces; copy it again, or add that line if it is complete");
        }
        basis.skipIf("YAML comments", YamlReader::hasComments);
    }

    /** Jackson's parser drops comments without a sign, so this asks the scanner below it. */
    private static boolean hasComments(Reader text) {
        LoadSettings settings = settings().setParseComments(true).build();
        List<String> ours = List.of(YamlEndMarker.OPENING, YamlEndMarker.CLOSING);
        for (Scanner tokens = new ScannerImpl(settings, new StreamReader(settings, text)); tokens.hasNext(); ) {
            if (tokens.next() instanceof CommentToken comment
                    && comment.getCommentType() != CommentType.BLANK_LINE
                    && !ours.contains("#" + comment.getValue().stripTrailing())) {
                return true;
            }
        }
        return false;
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

    /** The character at which the parser stops may show a slip that its own message does not name. */
    private static void failIfSlip(Mark at, TextInput in) {
        int c = at.getPointer() < at.getBuffer().length ? at.getBuffer()[at.getPointer()] : 0;
        String tab = "YAML cannot be indented with a tab, and bas takes none after a colon; use blanks";
        String slip = c == '`' ? DocumentCodec.FENCE : c == '/' ? DocumentCodec.COMMENT : c == '\t' ? tab : null;
        if (slip != null) {
            throw in.fail(at.getLine() + 1, at.getColumn() + 1, slip);
        }
    }

    private static @Nullable String explain(JacksonException e, TextInput in) {
        Throwable cause = e.getCause();
        if (cause instanceof MarkedYamlEngineException marked) {
            Optional<Mark> mark = marked.getProblemMark();
            mark.ifPresent(at -> failIfSlip(at, in));
            marked.getContextMark().ifPresent(at -> failIfSlip(at, in));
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
