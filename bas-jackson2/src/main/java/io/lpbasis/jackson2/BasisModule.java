package io.lpbasis.jackson2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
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

/**
 * A Jackson 2 module that reads and writes a {@link Basis} as the same document that the JSON and YAML formats hold.
 *
 * <p>Add it with {@code new ObjectMapper().registerModule(new BasisModule())}. An invalid document causes a {@link
 * MismatchedInputException}, whose cause is the {@link BasisException} with the diagnostics.
 */
public final class BasisModule extends SimpleModule {
    @Serial
    private static final long serialVersionUID = 1;

    // The document passes through its JSON text, so that one class reads it and one writes it.
    private static final String FORMAT = "json";
    private static final JsonFactory TEXT = new JsonFactory();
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
            try (JsonParser document = TEXT.createParser(BAS.writeString(basis, FORMAT))) {
                document.nextToken();
                generator.copyCurrentStructure(document);
            }
        }
    }

    private static final class Deserializer extends JsonDeserializer<Basis> {
        @Override
        public Basis deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            StringWriter document = new StringWriter();
            try (JsonGenerator copy = TEXT.createGenerator(document)) {
                copy.copyCurrentStructure(parser);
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
