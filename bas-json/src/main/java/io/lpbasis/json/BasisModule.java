package io.lpbasis.json;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Limits;
import io.lpbasis.json.internal.DocumentReader;
import io.lpbasis.json.internal.JacksonWriter;
import java.io.Serial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * A Jackson 3 module that reads and writes a {@link Basis} as the same document that the JSON and YAML formats hold.
 *
 * <p>Add it with {@code JsonMapper.builder().addModule(new BasisModule())}. An invalid document causes a {@link
 * MismatchedInputException}, whose cause is the {@link BasisException} with the diagnostics.
 *
 * <p>Some syntaxes cannot hold every name: XML has no {@code x[1,2]}, and properties have no {@code a.b}. Writing such a
 * basis causes a {@link DatabindException}.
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
        addDeserializer(Basis.class, new Deserializer(limits));
    }

    @Override
    public void setupModule(SetupContext context) {
        Serializer serializer = new Serializer((MapperBuilder<?, ?>) context.getOwner());
        context.addSerializers(new SimpleSerializers().addSerializer(Basis.class, serializer));
        // What comes later wins, so a serializer that the user has added to this module does.
        super.setupModule(context);
    }

    private static final class Serializer extends ValueSerializer<Basis> {
        /** A serializer has no way to its mapper, so it builds one like it to read a document back. */
        private final MapperBuilder<?, ?> builder;

        private @Nullable DocumentMapper documents;

        Serializer(MapperBuilder<?, ?> builder) {
            this.builder = builder;
        }

        @Override
        public void serialize(Basis basis, JsonGenerator generator, SerializationContext context) {
            TokenStreamFactory syntax = context.tokenStreamFactory();
            boolean quotesKeys = syntax instanceof JsonFactory || syntax.canHandleBinaryNatively();
            // A generator with no target builds a tree, which has no syntax.
            if (!quotesKeys && generator.streamWriteOutputTarget() != null) {
                documents(generator.getSchema()).loss(basis).ifPresent(loss -> {
                    throw DatabindException.from(generator, loss);
                });
            }
            JacksonWriter.write(basis, generator);
        }

        private synchronized DocumentMapper documents(@Nullable FormatSchema schema) {
            if (documents == null || !Objects.equals(documents.schema, schema)) {
                documents = new DocumentMapper(documents == null ? builder.build() : documents.mapper, schema);
            }
            return documents;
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
