package io.lpbasis.core;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names without the parts that the user has said to ignore. */
record Keys(@Nullable Pattern ignored, Problems problems) {
    Text of(Text name) {
        return ignored == null ? name : Names.without(ignored, name);
    }

    /** Returns the key of each name at its index, or fails if two have the same. */
    Names of(Names names, Axis axis, String whose) {
        Names keys = ignored == null ? names : names.without(ignored);
        if (keys.size() < names.size()) {
            Text second = names.get(keys.size());
            Text key = of(second);
            throw problems.fail("--ignore makes " + key.quoted() + " of both "
                    + names.get(keys.indexOf(key)).quoted() + " and " + second.quoted() + " among the " + whose + " "
                    + axis + "s; have it leave out less");
        }
        return keys;
    }
}
