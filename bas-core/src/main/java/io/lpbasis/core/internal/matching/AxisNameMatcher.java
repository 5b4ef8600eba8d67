package io.lpbasis.core.internal.matching;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Text;
import io.lpbasis.core.internal.solverview.SolverViewAxis;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the columns of a basis, or its rows, in a model. It reports nothing. */
public final class AxisNameMatcher {
    /** The model's index for each entry, or -1. */
    public final int[] targets;

    /** For each entry that could be several of the model's, their indexes. The first may be an exact match. */
    final Map<Integer, List<Integer>> ambiguous = new TreeMap<>();

    /** Whether some names are only numbers that give a position in the model. */
    boolean byPosition;

    private final NameIndex listed;
    private final int[] exact;

    private AxisNameMatcher(NameIndex listed, int[] exact) {
        this.listed = listed;
        this.exact = exact;
        targets = exact.clone();
    }

    /** Matches names that are exactly the same. */
    static AxisNameMatcher exact(NameIndex listed, NameIndex model) {
        int[] exact = new int[listed.size()];
        for (int i = 0; i < exact.length; i++) {
            exact[i] = listed == model ? i : indexOf(listed.get(i), model, i);
        }
        return new AxisNameMatcher(listed, exact);
    }

    private static int indexOf(Text name, NameIndex model, int guess) {
        // A file that lists everything is usually in the model's order.
        int index = model.indexOf(name, guess);
        if (index < 0 && (name.indexOf(' ') >= 0 || name.indexOf(':') >= 0)) {
            // Programs put _ for these when they export a model.
            index = model.indexOf(Text.of(name.toString().replace(' ', '_').replace(':', '_')));
        }
        // A document may hold a UTF-8 name that was taken for Latin-1 when its file was read.
        return index >= 0 || name.isAscii()
                ? index
                : model.indexOf(Text.of(new String(name.toString().getBytes(ISO_8859_1), UTF_8)));
    }

    public int unmatched() {
        int count = 0;
        for (int target : targets) {
            count += target < 0 ? 1 : 0;
        }
        return count;
    }

    public int firstUnmatched() {
        int entry = 0;
        while (entry < targets.length && targets[entry] >= 0) {
            entry++;
        }
        return entry < targets.length ? entry : -1;
    }

    List<String> unmatchedNames(NameIndex saved) {
        return IntStream.range(0, targets.length)
                .filter(entry -> targets[entry] < 0)
                .mapToObj(entry -> saved.get(entry).toString())
                .toList();
    }

    /** Returns the model's indexes that no entry of the basis matches. */
    BitSet unlistedIndexes(int size) {
        BitSet unlistedIndexes = new BitSet();
        unlistedIndexes.set(0, size);
        for (int target : targets) {
            if (target >= 0) {
                unlistedIndexes.clear(target);
            }
        }
        return unlistedIndexes;
    }

    boolean isExact(int entry) {
        return targets[entry] >= 0 && targets[entry] == exact[entry];
    }

    /** Matches the names as a solver would have saved them. */
    AxisNameMatcher matchWith(SolverViewAxis view, NamePartRemover keys) {
        if (view.renamed.isEmpty() && view.aliases.isEmpty()) {
            return this;
        }
        AxisNameMatcher seen = new AxisNameMatcher(listed, exact);
        for (int i = 0; i < exact.length; i++) {
            seen.targets[i] = view.renamed.containsKey(exact[i]) ? -1 : exact[i];
        }
        NameIndex saved = withoutAddition(view);
        view.renamed.forEach((index, name) -> seen.claim(saved.indexOf(keys.of(name)), index));
        view.aliases.forEach(alias -> {
            Text name = keys.of(alias.name());
            int entry = listed.indexOf(name);
            seen.claim(entry >= 0 ? entry : saved.indexOf(name), alias.index());
        });
        if (view.numbered) {
            seen.byPosition = true;
            // More of the real names match if the solver read the model from a file in another format.
            AxisNameMatcher real = new AxisNameMatcher(listed, exact);
            view.aliases.forEach(alias -> real.claim(listed.indexOf(keys.of(alias.name())), alias.index()));
            return seen.unmatched() <= real.unmatched() ? seen : real;
        }
        for (int i = 0; i < exact.length; i++) {
            seen.targets[i] = seen.targets[i] < 0 ? exact[i] : seen.targets[i];
        }
        return seen;
    }

    private NameIndex withoutAddition(SolverViewAxis view) {
        NameIndex bare = view.addition == null || unmatched() == 0 ? listed : listed.without(view.addition);
        return bare.size() == listed.size() ? bare : listed;
    }

    private void claim(int entry, int index) {
        if (entry >= 0 && targets[entry] < 0) {
            targets[entry] = index;
        } else if (entry >= 0 && targets[entry] != index) {
            ambiguous
                    .computeIfAbsent(entry, e -> new ArrayList<>(List.of(targets[e])))
                    .add(index);
        }
    }

    /** Matches by position, if every name is a prefix and an index below a size. */
    Optional<AxisNameMatcher> numbered(SolverViewAxis view) {
        NameIndex saved = withoutAddition(view);
        AxisNameMatcher numbered = new AxisNameMatcher(listed, exact);
        numbered.byPosition = true;
        for (int i = 0; i < exact.length; i++) {
            Text name = saved.get(i);
            numbered.targets[i] = view.numberPrefixes.stream()
                    .mapToInt(prefix -> number(name, prefix))
                    .max()
                    .orElse(-1);
            if (numbered.targets[i] < 0 || numbered.targets[i] >= view.names.size()) {
                return Optional.empty();
            }
        }
        return Optional.of(numbered);
    }

    private static int number(Text name, String prefix) {
        String text = name.toString();
        String digits = text.startsWith(prefix) ? text.substring(prefix.length()) : "";
        boolean plain = !digits.isEmpty()
                && digits.length() < 10
                && (digits.charAt(0) != '0' || digits.length() == 1)
                && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return plain ? Integer.parseInt(digits) : -1;
    }
}
