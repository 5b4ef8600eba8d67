package io.lpbasis.json.internal;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** Writes a document through a Jackson generator, in whichever format that has. */
public record JacksonWriter(JsonGenerator generator) implements DocumentWriter {
    private static final List<SerializableString> STATUSES = Stream.of(Status.values())
            .<SerializableString>map(status -> new SerializedString(status.toString()))
            .toList();

    /** Writes the document of a basis as one object. */
    public static void write(Basis basis, JsonGenerator generator) {
        try {
            generator.writeStartObject(basis);
            new JacksonWriter(generator).document(basis);
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(DocumentKey key, String text) {
        generator.writeStringProperty(key.toString(), text);
    }

    @Override
    public void number(DocumentKey key, long number) {
        generator.writeNumberProperty(key.toString(), number);
    }

    @Override
    public void flag(DocumentKey key) {
        generator.writeBooleanProperty(key.toString(), true);
    }

    @Override
    public void list(DocumentKey key, List<String> texts) {
        generator.writeArrayPropertyStart(key.toString());
        for (String text : texts) {
            generator.writeString(text);
        }
        generator.writeEndArray();
    }

    @Override
    public void statuses(DocumentKey key, Statuses entries) {
        generator.writeObjectPropertyStart(key.toString());
        for (int i = 0; i < entries.size(); i++) {
            generator.writeName(entries.nameAt(i).toString());
            generator.writeString(STATUSES.get(entries.statusAt(i).ordinal()));
        }
        generator.writeEndObject();
    }

    @Override
    public void values(DocumentKey key, Statuses entries) {
        generator.writeObjectPropertyStart(key.toString());
        for (int i = 0; i < entries.size(); i++) {
            OptionalDouble value = entries.valueAt(i);
            if (value.isPresent() && DocumentWriter.isWhole(value.getAsDouble())) {
                generator.writeNumberProperty(entries.nameAt(i).toString(), (long) value.getAsDouble());
            } else if (value.isPresent()) {
                generator.writeNumberProperty(entries.nameAt(i).toString(), value.getAsDouble());
            }
        }
        generator.writeEndObject();
    }
}
