package io.lpbasis.core;

import java.util.List;
import java.util.Locale;

/**
 * A {@link Codec} that takes its name and extension from its class. Only {@link #recognise}, {@link #read} and {@link
 * #write} are left to implement.
 */
// In Codec itself, these defaults would clash with any other interface of a plug-in's that declares such a method.
public interface SimpleCodec extends Codec {
    /** Returns the simple name of the class, in lower case. */
    @Override
    default String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    default String description() {
        return "The " + name() + " format";
    }

    /** Returns the name, as the only extension. */
    @Override
    default List<String> extensions() {
        return List.of(name());
    }
}
