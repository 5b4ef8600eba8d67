package io.lpbasis.json.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.TextOutput;
import java.io.IOException;
import java.io.Serial;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;

/** Sets Jackson up for JSON. */
final class JsonSyntax {
    private JsonSyntax() {}

    static void read(TextInput in, Draft basis) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // Millions of names that each come once would only fill the table.
                .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(Parsing.constraints(in.limits()))
                .build();
        Parsing.read(factory, Parsing.characters(in), in, basis, e -> {});
    }

    static void write(Basis basis, TextOutput out) throws IOException {
        JsonFactory factory =
                JsonFactory.builder().characterEscapes(new Escapes()).build();
        ObjectWriteContext context = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new EntryPerLine();
            }
        };
        try (JsonGenerator generator = factory.createGenerator(context, out.stream())) {
            GeneratorSink.write(basis, generator);
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
        out.write('\n');
    }

    /** JSON allows some control characters as they are, but a terminal would obey them. */
    private static final class Escapes extends CharacterEscapes {
        @Serial
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[0x7F] = ESCAPE_STANDARD;
            codes['/'] = ESCAPE_NONE;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Text.isControl(c)
                    ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
                    : null;
        }
    }
}
