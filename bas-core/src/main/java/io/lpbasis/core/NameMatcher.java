package io.lpbasis.core;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.internal.EditDistance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the names of one axis of a basis in a model: exactly, or else as the solver would have respelled them. */
final class NameMatcher {
    /** How many names are compared in all, in search of the nearest. */
    private static final int SEARCH_BUDGET = 3_000_000;

    private static final int SHOWN = 3;
    private static final int CHARACTERS_FOR_A_SLIP = 4;
    private static final int MOST_SLIPS = 3;

    private final Axis axis;
    private final Table listed;
    private final Model model;
    private final Problems problems;
    private long searched;

    NameMatcher(Axis axis, Table listed, Model model, Problems problems) {
        this.axis = axis;
        this.listed = listed;
        this.model = model;
        this.problems = problems;
    }

    /** Returns the model's index for each entry, or -1 for one that has been reported. */
    int[] match(@Nullable Codec solver) {
        int[] targets = new int[listed.size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = model.indexOf(axis, listed.names.get(i));
        }
        Map<Integer, List<Text>> ambiguous = solver == null ? Map.of() : matchRespelled(solver, targets);
        for (int i = 0; i < targets.length; i++) {
            List<Text> candidates = ambiguous.get(i);
            if (candidates != null) {
                targets[i] = -1;
                problems.error(
                        listed,
                        i,
                        axis + " " + name(i) + " could be " + either(candidates)
                                + " in the model; write the full name of the right one");
            } else if (targets[i] < 0) {
                problems.error(listed, i, problems.isFull() ? "" : unknown(i));
            }
        }
        return targets;
    }

    /** Fills in the targets that a respelling explains, and returns the candidates of entries that have several. */
    private Map<Integer, List<Text>> matchRespelled(Codec solver, int[] targets) {
        Map<Integer, List<Text>> ambiguous = new HashMap<>();
        int[] exact = targets.clone();
        for (int target = 0; target < model.size(axis); target++) {
            for (String respelled : solver.respellings(model, axis, target)) {
                int entry = listed.indexOf(Text.of(respelled));
                if (entry < 0 || targets[entry] == target) {
                    continue;
                }
                if (exact[entry] >= 0) {
                    problems.warn(
                            listed,
                            entry,
                            axis + " " + name(entry) + " is taken as it stands, but " + solver.name()
                                    + " also writes a longer name that way; " + "shorten the model's names");
                } else if (targets[entry] < 0) {
                    targets[entry] = target;
                } else {
                    ambiguous
                            .computeIfAbsent(entry, e -> new ArrayList<>(List.of(model.nameAt(axis, targets[e]))))
                            .add(model.nameAt(axis, target));
                }
            }
        }
        return ambiguous;
    }

    private String unknown(int entry) {
        Text name = listed.names.get(entry);
        String missing = "the model has no " + axis + " " + name(entry);
        Axis other = axis == Axis.ROW ? Axis.COLUMN : Axis.ROW;
        if (model.indexOf(other, name) >= 0) {
            missing += ", but a " + other + " of that name";
        }
        List<Text> nearest = searched < SEARCH_BUDGET ? nearest(name) : List.of();
        searched += model.size(axis);
        return nearest.isEmpty()
                ? missing + "; check that the basis was saved for this model"
                : missing + "; check the spelling (nearest: " + either(nearest) + ") and that this is the right model";
    }

    /** Returns the first few of the names at the least edit distance, unless that is more than a slip explains. */
    private List<Text> nearest(Text wanted) {
        EditDistance distances = new EditDistance(wanted.toString());
        List<Text> nearest = new ArrayList<>();
        int least = Math.min((wanted.width() + 1) / CHARACTERS_FOR_A_SLIP, MOST_SLIPS);
        for (int i = 0; i < model.size(axis); i++) {
            int distance = distances.to(model.nameAt(axis, i).toString(), least);
            if (distance < least) {
                least = distance;
                nearest.clear();
            }
            if (distance == least && nearest.size() < SHOWN) {
                nearest.add(model.nameAt(axis, i));
            }
        }
        return nearest;
    }

    private String name(int entry) {
        return listed.names.get(entry).quoted();
    }

    private static String either(List<Text> names) {
        String shown = names.stream().limit(SHOWN).map(Text::quoted).collect(joining(" or "));
        return names.size() > SHOWN ? shown + " or " + (names.size() - SHOWN) + " more" : shown;
    }
}
