package io.lpbasis.core.internal;

/** Measures how many typos separate other texts from a given one. */
public final class EditDistance {
    /** Texts are compared this far, so that the cost of one is bounded. */
    private static final int LONGEST = 96;

    private final String wanted;
    private int[] twoBack = new int[LONGEST + 1];
    private int[] previous = new int[LONGEST + 1];
    private int[] current = new int[LONGEST + 1];

    /** Takes the text to measure from. */
    public EditDistance(String wanted) {
        this.wanted = wanted;
    }

    /** Counts insertions, deletions, changes and swaps, ignoring case; or gives up once they pass a bound. */
    public int to(String name, int bound) {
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

    private boolean same(String name, int i, int j) {
        return Character.toUpperCase(name.charAt(i - 1)) == Character.toUpperCase(wanted.charAt(j - 1));
    }
}
