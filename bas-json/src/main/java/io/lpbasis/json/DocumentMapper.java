package io.lpbasis.json;

import com.fasterxml.jackson.annotation.JsonRootName;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.json.internal.DocumentReader;
import io.lpbasis.json.internal.JacksonWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.jsontype.TypeSerializer;

/**
 * Writes documents as text with a user's mapper, and finds out whether they would read back. The generators of XML and
 * properties take any key, and write what means something else or nothing.
 */
final class DocumentMapper {
    final ObjectMapper mapper;
    final @Nullable FormatSchema schema;

    private volatile @Nullable Boolean holdsAnything;

    DocumentMapper(ObjectMapper mapper, @Nullable FormatSchema schema) {
        this.mapper = mapper;
        this.schema = schema;
    }

    /** Only the mapper itself can give XML its root element, so a document goes through it as a value. */
    @JsonRootName("basis")
    private record Document(Basis basis) implements JacksonSerializable {
        @Override
        public void serialize(JsonGenerator generator, SerializationContext context) {
            JacksonWriter.write(basis, generator);
        }

        @Override
        public void serializeWithType(JsonGenerator generator, SerializationContext context, TypeSerializer type) {
            serialize(generator, context);
        }
    }

    void write(Basis basis, Writer out) {
        mapper.writer(schema).without(SerializationFeature.WRAP_ROOT_VALUE).writeValue(out, new Document(basis));
    }

    /** Returns what would not read back. A syntax that gives back an awkward sample is spared reading each basis. */
    Optional<String> loss(Basis basis) {
        if (holdsAnything == null) {
            holdsAnything = readsBack(awkwardSample());
        }
        if (holdsAnything || readsBack(basis)) {
            return Optional.empty();
        }
        return Optional.of(culprit(basis) + " would not read back from "
                + mapper.tokenStreamFactory().getFormatName() + "; change it, or use another format");
    }

    private String culprit(Basis basis) {
        if (!readsBack(Basis.builder().name(basis.name().orElse("plan")).build())) {
            return readsBack(Basis.builder().build()) ? "the title" : "even an empty document";
        } else if (!readsBack(Basis.builder().comments(basis.comments()).build())) {
            return "a comment";
        }
        Pattern plain = Pattern.compile("[A-Za-z]\\w*");
        for (Axis axis : Axis.values()) {
            for (String name : basis.statuses(axis).keySet()) {
                if (!plain.matcher(name).matches()
                        && !readsBack(Basis.builder().column(name, Status.UPPER).build())) {
                    return "the " + axis + " name " + Text.quote(name);
                }
            }
        }
        return "the document";
    }

    private static Basis awkwardSample() {
        List<String> texts = List.of("", "1", "null", "a.b", "x[1,2]", " <a&b='\"\\#: ", "\n\t\033", "é\uD83D\uDE00");
        Basis.Builder sample = Basis.builder().comments(texts);
        texts.forEach(name -> sample.column(name, Status.BASIC).value(Axis.COLUMN, name, 1e-9 / 3));
        return sample.build();
    }

    /** The order of the entries may change, since it has no meaning. */
    private boolean readsBack(Basis basis) {
        StringWriter text = new StringWriter();
        try {
            write(basis, text);
            JsonParser parser = mapper.reader(schema).createParser(text.toString());
            parser.nextToken();
            Basis read = Draft.collect(Limits.DEFAULT, draft -> new DocumentReader(parser, draft).read());
            return mapper.valueToTree(new Document(read)).equals(mapper.valueToTree(new Document(basis)));
        } catch (JacksonException | BasisException unreadable) {
            return false;
        }
    }
}
