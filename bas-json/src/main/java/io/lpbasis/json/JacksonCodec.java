package io.lpbasis.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Feature;
import io.lpbasis.core.TextInput;
import io.lpbasis.json.internal.JacksonWriter;
import io.lpbasis.json.internal.ParserRunner;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.ObjectMapper;

/**
 * A format that holds the same document as JSON and YAML, in the text or binary syntax of a Jackson 3 mapper.
 *
 * <pre>{@code
 * class Compact extends JacksonCodec {
 *     protected tools.jackson.databind.ObjectMapper mapper() {
 *         return new JsonMapper();
 *     }
 * }
 *
 * String text = Bas.load().withCodec(new Compact()).writeString(Basis.builder().build(), "compact");
 * System.out.println(text); // {"version":1,"columns":{},"rows":{}}
 * }</pre>
 *
 * <p>The class's name, in lower case, is the format's name and the extension by which its files are known. Override
 * {@link #hasEndMark} if a file that is cut short can still be valid, as in TOML.
 *
 * <p>Some syntaxes cannot hold every name: XML has no {@code x[1,2]}. Writing such a basis is an error.
 */
public abstract class JacksonCodec implements BinaryCodec {
    private @Nullable DocumentMapper documents;

    /** Creates the codec, and no mapper yet. */
    protected JacksonCodec() {}

    /**
     * Returns the mapper. It is called once, when the format is first used. The mapper's features apply, but {@link
     * io.lpbasis.core.Limits} replace its {@code StreamReadConstraints}.
     */
    protected abstract ObjectMapper mapper();

    private synchronized DocumentMapper documents() {
        if (documents == null) {
            documents = new DocumentMapper(requireNonNull(mapper(), "mapper() returned null"), null);
        }
        return documents;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.DOCUMENT, Feature.KNOWN_BY_EXTENSION);
    }

    /**
     * Returns {@link Match#NO}. If a binary syntax starts with a mark, override this, and a file needs no extension. For
     * a text syntax, override {@link #recognise(Iterable)}.
     */
    @Override
    public Match recognise(byte[] start) {
        return Match.NO;
    }

    @Override
    public final boolean isBinary() {
        return documents().mapper.tokenStreamFactory().canHandleBinaryNatively();
    }

    @Override
    public final void read(InputStream in, Draft basis) throws IOException {
        runner(basis).read(syntax -> syntax.createParser(features(documents().mapper), in));
    }

    @Override
    public final void read(TextInput in, Draft basis) throws IOException {
        runner(basis).read(syntax -> syntax.createParser(features(documents().mapper), in.reader()));
        // The parsers skip comments without a word, and only they know where quotes end.
        basis.skipIf(
                "comments (it has a #, !, // or /*)",
                text -> new BufferedReader(text)
                        .lines()
                        .anyMatch(Pattern.compile("[#!]|/[/*]").asPredicate()));
    }

    /** The factory is made anew for its limits, so the parser must get the mapper's features in another way. */
    private ParserRunner runner(Draft basis) {
        return new ParserRunner(documents().mapper.tokenStreamFactory().rebuild(), basis, e -> null);
    }

    private static ObjectReadContext features(ObjectMapper mapper) {
        return new ObjectReadContext.Base() {
            @Override
            public int getStreamReadFeatures(int defaults) {
                return mapper.deserializationConfig().getStreamReadFeatures();
            }

            @Override
            public int getFormatReadFeatures(int defaults) {
                return mapper.deserializationConfig().getFormatReadFeatures();
            }
        };
    }

    @Override
    public final void write(Basis basis, OutputStream out) throws IOException {
        try {
            if (isBinary()) {
                try (JsonGenerator generator = documents().mapper.createGenerator(out)) {
                    JacksonWriter.write(basis, generator);
                }
                return;
            }
            Optional<String> loss = documents().loss(basis);
            if (loss.isPresent()) {
                throw new IOException(loss.get());
            }
            documents().write(basis, new OutputStreamWriter(out, UTF_8));
        } catch (JacksonException e) {
            throw new IOException(e.getOriginalMessage(), e);
        }
    }
}
