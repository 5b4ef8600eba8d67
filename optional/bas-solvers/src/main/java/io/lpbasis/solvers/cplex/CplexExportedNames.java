package io.lpbasis.solvers.cplex;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds names in an LP file that CPLEX has exported. One name that the format cannot hold makes it add the index to
 * every name of that axis and replace some characters, so that {@code x[1]} becomes {@code x(1)#0}.
 */
final class CplexExportedNames {
    private final Model model;
    private final Axis axis;
    private @Nullable Map<String, Text> byIndex;

    CplexExportedNames(Model model, Axis axis) {
        this.model = model;
        this.axis = axis;
    }

    /** Returns the model's name for an entry, or the saved one if the model has none for it. */
    Text nameOf(Text saved, String index) {
        if (!model.format().equals(Optional.of("lp")) || saved.indexOf('#') >= 0 || model.indexOf(axis, saved) >= 0) {
            return saved;
        } else if (byIndex == null) {
            byIndex = byIndex();
        }
        Text exported = byIndex.get(index);
        return exported != null && hasLettersOf(saved, exported) ? exported : saved;
    }

    private Map<String, Text> byIndex() {
        Map<String, Text> names = new HashMap<>();
        for (int i = 0; i < model.size(axis); i++) {
            String name = model.nameAt(axis, i).toString();
            // The column of a ranged row has that row's index.
            if (name.contains("#")
                    && !(name.startsWith("Rg") && model.indexOf(Axis.ROW, Text.of(name.substring(2))) >= 0)) {
                names.put(name.substring(name.lastIndexOf('#') + 1), model.nameAt(axis, i));
            }
        }
        return names;
    }

    /** It keeps the letters and digits, and may put others between them. */
    private static boolean hasLettersOf(Text saved, Text exported) {
        String letters = saved.toString().replaceAll("[^A-Za-z0-9]", "");
        int found = 0;
        for (int at = 0; at < exported.length() && found < letters.length(); at++) {
            found += exported.byteAt(at) == letters.charAt(found) ? 1 : 0;
        }
        return found == letters.length();
    }
}
