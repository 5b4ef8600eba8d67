package io.lpbasis.jackson2;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import java.io.IOException;
import java.io.Serial;
import java.io.StringWriter;
import java.util.Set;

/**
 * A Jackson 2 module that reads and writes a {@link Basis} as the same document that the JSON and YAML formats hold.
 *
 * <p>Add it with {@code new ObjectMapper().registerModule(new BasisModule())}. An invalid document causes a {@link
 * MismatchedInputException}, whose cause is the {@link BasisException} with the diagnostics.
 *
 * <p>XML and properties cannot hold every name. Writing such a basis causes a {@link JsonMappingException}.
 */
public final class BasisModule extends SimpleModule {
    @Serial
    private static final long serialVersionUID = 1;

    // The document passes through its JSON text, so that one class reads it and one writes it.
    private static final String FORMAT = "json";
    private static final JsonFactory TEXT = new JsonFactory();
    private static final Set<String> KEYS_ARE_SYNTAX = Set.of("XML", "java_properties");
    private static final Bas BAS = Bas.load(BasisModule.class.getClassLoader());

    /** Creates the module. */
    public BasisModule() {
        super("io.lpbasis.jackson2");
        addSerializer(Basis.class, new Serializer());
        addDeserializer(Basis.class, new Deserializer());
    }

    private static final class Serializer extends JsonSerializer<Basis> {
        @Override
        public void serialize(Basis basis, JsonGenerator generator, SerializerProvider provider) throws IOException {
            String text = BAS.writeString(basis, FORMAT);
            // A generator with no target builds a tree, which has no syntax.
            if (generator.getCodec() instanceof ObjectMapper mapper
                    && generator.getOutputTarget() != null
                    && KEYS_ARE_SYNTAX.contains(mapper.getFactory().getFormatName())) {
                requireReadsBack(text, mapper, generator);
            }
            try (JsonParser document = TEXT.createParser(text)) {
                document.nextToken();
                generator.copyCurrentStructure(document);
            }
        }

        /** The order of the entries may change, since it has no meaning. */
        private static void requireReadsBack(String text, ObjectMapper mapper, JsonGenerator generator)
                throws IOException {
            ObjectMapper json = new ObjectMapper();
            JsonNode document = json.readTree(text);
            try {
                String written = mapper.writer(generator.getSchema()).writeValueAsString(document);
                Basis read = mapper.reader(generator.getSchema()).readValue(written, Basis.class);
                if (document.equals(json.readTree(BAS.writeString(read, FORMAT)))) {
                    return;
                }
            } catch (JacksonException unreadable) {
                // It is reported as any other loss.
            }
            throw JsonMappingException.from(
                    generator,
                    "a name, the title or a comment would not read back from "
                            + mapper.getFactory().getFormatName() + "; change it, or use another format");
        }
    }

    private static final class Deserializer extends JsonDeserializer<Basis> {
        @Override
        public Basis deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            StringWriter document = new StringWriter();
            try (JsonGenerator copy = TEXT.createGenerator(document)) {
                if (context.isEnabled(StreamReadCapability.UNTYPED_SCALARS)) {
                    UntypedDocument.write(context.readTree(parser), copy);
                } else {
                    copy.copyCurrentStructure(parser);
                }
            }
            try {
                return BAS.readAsSaved(
                        Input.ofString(document.toString(), "basis").withFormat(FORMAT));
            } catch (BasisException e) {
                MismatchedInputException mismatch = MismatchedInputException.from(
                        parser, Basis.class, e.diagnostics().get(0).message());
                mismatch.initCause(e);
                throw mismatch;
            }
        }
    }
}
