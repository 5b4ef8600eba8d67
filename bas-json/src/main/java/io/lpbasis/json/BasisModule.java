package io.lpbasis.json;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Limits;
import io.lpbasis.json.internal.DocumentReader;
import io.lpbasis.json.internal.JacksonWriter;
import java.io.Serial;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;

/**
 * A Jackson 3 module that reads and writes a {@link Basis} as the same document that the JSON and YAML formats hold.
 *
 * <p>Add it with {@code JsonMapper.builder().addModule(new BasisModule())}. An invalid document causes a {@link
 * MismatchedInputException}, whose cause is the {@link BasisException} with the diagnostics.
 */
public final class BasisModule extends SimpleModule {
    @Serial
    private static final long serialVersionUID = 1;

    /** Creates a module that reads within {@link Limits#DEFAULT}. */
    public BasisModule() {
        this(Limits.DEFAULT);
    }

    /**
     * Creates a module that reads within the given limits on names, entries and comments. The mapper's own limits apply
     * too.
     */
    public BasisModule(Limits limits) {
        super("io.lpbasis.json");
        addSerializer(Basis.class, new Serializer());
        addDeserializer(Basis.class, new Deserializer(limits));
    }

    private static final class Serializer extends ValueSerializer<Basis> {
        @Override
        public void serialize(Basis basis, JsonGenerator generator, SerializationContext context) {
            JacksonWriter.write(basis, generator);
        }
    }

    private static final class Deserializer extends ValueDeserializer<Basis> {
        private final Limits limits;

        Deserializer(Limits limits) {
            this.limits = limits;
        }

        @Override
        public Basis deserialize(JsonParser parser, DeserializationContext context) {
            try {
                return Draft.collect(limits, draft -> new DocumentReader(parser, draft).read());
            } catch (BasisException e) {
                MismatchedInputException mismatch = MismatchedInputException.from(parser, Basis.class, e.getMessage());
                mismatch.initCause(e);
                throw mismatch;
            }
        }
    }
}
