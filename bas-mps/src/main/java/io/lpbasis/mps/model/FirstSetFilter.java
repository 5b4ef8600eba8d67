package io.lpbasis.mps.model;

import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import org.jspecify.annotations.Nullable;

/** A section may hold several named sets, of which only the first is used. */
final class FirstSetFilter {
    private final TextInput in;
    private final MpsSection section;
    private @Nullable Text name;

    FirstSetFilter(TextInput in, MpsSection section) {
        this.in = in;
        this.section = section;
    }

    /** Returns whether a field names the first set, after warning if not. */
    boolean isNamedBy(MpsFields fields, int index) {
        Text given = fields.get(index);
        name = name == null ? given : name;
        if (!name.equals(given)) {
            in.warn(
                    fields.line,
                    fields.word(index),
                    "only the first set of " + section + " is used, and not " + given.quoted()
                            + "; remove the sets that the solver did not use");
        }
        return name.equals(given);
    }
}
