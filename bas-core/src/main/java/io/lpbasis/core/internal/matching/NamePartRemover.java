package io.lpbasis.core.internal.matching;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes from names the parts that the user has asked to ignore. */
public record NamePartRemover(@Nullable Pattern ignored, DiagnosticCollector problems) {
    Text of(Text name) {
        return ignored == null ? name : NameIndex.without(ignored, name);
    }

    /** Returns the filtered names at the same indexes. It fails if two become the same. */
    public NameIndex of(NameIndex names, Axis axis, String owner) {
        NameIndex keys = ignored == null ? names : names.without(ignored);
        if (keys.size() < names.size()) {
            Text second = names.get(keys.size());
            Text key = of(second);
            throw problems.fail(problems.nameOf(Setting.IGNORE) + " makes " + key.quoted() + " of both "
                    + names.get(keys.indexOf(key)).quoted() + " and " + second.quoted() + " among the " + owner + " "
                    + axis + "s; use a pattern that removes less");
        }
        return keys;
    }
}
