package io.lpbasis.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the names of one axis of a basis in a model, through a solver's view of it. It reports nothing. */
final class NameMatcher {
    /** The model's index for each entry, or -1. */
    final int[] targets;

    /** For each entry that the view gives to several of the model's, those; the first may be an exact match. */
    final Map<Integer, List<Integer>> rivals = new TreeMap<>();

    /** Whether some names say no more than where their entries stand in the model. */
    boolean byPosition;

    private final Table listed;
    private final int[] exact;

    private NameMatcher(Table listed, int[] exact) {
        this.listed = listed;
        this.exact = exact;
        targets = exact.clone();
    }

    /** Matches the names as they stand. */
    static NameMatcher exact(Table listed, Names model) {
        int[] exact = new int[listed.size()];
        for (int i = 0; i < exact.length; i++) {
            exact[i] = listed.names == model ? i : model.indexOf(listed.names.get(i));
        }
        return new NameMatcher(listed, exact);
    }

    int unmatched() {
        int count = 0;
        for (int target : targets) {
            count += target < 0 ? 1 : 0;
        }
        return count;
    }

    List<String> unmatchedNames() {
        return IntStream.range(0, targets.length)
                .filter(entry -> targets[entry] < 0)
                .mapToObj(entry -> listed.names.get(entry).toString())
                .toList();
    }

    /** Returns the model's names that no entry stands for. */
    List<String> unclaimedNames(Names model) {
        BitSet unclaimed = new BitSet();
        unclaimed.set(0, model.size());
        Arrays.stream(targets).filter(target -> target >= 0).forEach(unclaimed::clear);
        return unclaimed.stream().mapToObj(index -> model.get(index).toString()).toList();
    }

    boolean isExact(int entry) {
        return targets[entry] >= 0 && targets[entry] == exact[entry];
    }

    /** Matches the names as a solver would have saved them. */
    NameMatcher through(SolverView.Changes view) {
        if (view.renamed.isEmpty() && view.aliases.isEmpty()) {
            return this;
        }
        NameMatcher seen = new NameMatcher(listed, exact);
        for (int i = 0; i < exact.length; i++) {
            seen.targets[i] = view.renamed.containsKey(exact[i]) ? -1 : exact[i];
        }
        view.renamed.forEach((index, name) -> seen.claim(name, index));
        view.aliases.forEach(alias -> seen.claim(alias.name(), alias.index()));
        if (view.numbered) {
            seen.byPosition = true;
            // More of the real names match if the solver read the model from a file in another format.
            return seen.unmatched() <= unmatched() ? seen : this;
        }
        for (int i = 0; i < exact.length; i++) {
            seen.targets[i] = seen.targets[i] < 0 ? exact[i] : seen.targets[i];
        }
        return seen;
    }

    private void claim(Text name, int index) {
        int entry = listed.indexOf(name);
        if (entry >= 0 && targets[entry] < 0) {
            targets[entry] = index;
        } else if (entry >= 0 && targets[entry] != index) {
            rivals.computeIfAbsent(entry, e -> new ArrayList<>(List.of(targets[e])))
                    .add(index);
        }
    }

    /** Matches by position, if every name is a prefix and an index below a size. */
    Optional<NameMatcher> numbered(String prefix, int size) {
        NameMatcher numbered = new NameMatcher(listed, exact);
        numbered.byPosition = true;
        for (int i = 0; i < exact.length; i++) {
            numbered.targets[i] = number(listed.names.get(i), prefix);
            if (numbered.targets[i] < 0 || numbered.targets[i] >= size) {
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
