package io.lpbasis.core;

import java.util.ArrayList;
import java.util.List;

/** Finds the names that someone may have meant. */
final class NearestNames {
    private static final int MOST = 3;

    /** Names are compared this far, so that the cost of one is bounded. */
    private static final int LONGEST = 96;

    private final Text wanted;
    private int[] twoBack = new int[LONGEST + 1];
    private int[] previous = new int[LONGEST + 1];
    private int[] current = new int[LONGEST + 1];

    private NearestNames(Text wanted) {
        this.wanted = wanted;
    }

    /** Returns the first few of the names at the least edit distance. */
    static List<Text> of(Text wanted, Names names) {
        NearestNames search = new NearestNames(wanted);
        List<Text> nearest = new ArrayList<>();
        int least = LONGEST;
        for (int i = 0; i < names.size(); i++) {
            int distance = search.distance(names.get(i), nearest.size() < MOST ? least : least - 1);
            if (distance < least) {
                least = distance;
                nearest.clear();
            }
            if (distance == least && nearest.size() < MOST) {
                nearest.add(names.get(i));
            }
        }
        return nearest;
    }

    /** Counts insertions, deletions, changes and swaps, ignoring case; or gives up once they pass a bound. */
    private int distance(Text name, int bound) {
        int rows = Math.min(name.length(), LONGEST);
        int columns = Math.min(wanted.length(), LONGEST);
        if (Math.abs(rows - columns) > bound) {
            return Integer.MAX_VALUE;
        }
        for (int j = 0; j <= columns; j++) {
            current[j] = j;
        }
        for (int i = 1; i <= rows; i++) {
            int[] spare = twoBack;
            twoBack = previous;
            previous = current;
            current = spare;
            current[0] = i;
            int least = i;
            for (int j = 1; j <= columns; j++) {
                int cost = Math.min(previous[j], current[j - 1]) + 1;
                cost = Math.min(cost, previous[j - 1] + (same(name, i, j) ? 0 : 1));
                if (i > 1 && j > 1 && same(name, i, j - 1) && same(name, i - 1, j)) {
                    cost = Math.min(cost, twoBack[j - 2] + 1);
                }
                current[j] = cost;
                least = Math.min(least, cost);
            }
            if (least > bound) {
                return Integer.MAX_VALUE;
            }
        }
        return current[columns];
    }

    private boolean same(Text name, int i, int j) {
        return Text.upperCase(name.byteAt(i - 1)) == Text.upperCase(wanted.byteAt(j - 1));
    }
}
