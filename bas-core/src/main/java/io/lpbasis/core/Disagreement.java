package io.lpbasis.core;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column or row whose status is not the same in several bases.
 *
 * @param axis whether it is a column or a row
 * @param name its name
 * @param statuses its status in each basis, in their order
 */
public record Disagreement(Axis axis, String name, List<Status> statuses) {
    private static final Pattern BRACKET = Pattern.compile("[\\[(]");

    /** Digits start an index if they end the name, follow a separator, or come before a separator and more digits. */
    private static final Pattern NUMBER = Pattern.compile("[-_.#]\\d|(?<!\\d)\\d++(?:$|[-_.#]\\d)");

    /** Copies the statuses. */
    public Disagreement {
        statuses = List.copyOf(statuses);
    }

    /**
     * Returns the kind of change from the first basis: the entry is basic there and has left another, is basic only in
     * others, or is basic in none.
     */
    public Difference.Kind kind() {
        int firstBasic = statuses.indexOf(Status.BASIC);
        return firstBasic == 0
                ? Difference.Kind.LEFT
                : firstBasic > 0 ? Difference.Kind.ENTERED : Difference.Kind.CHANGED_BOUND;
    }

    /**
     * Returns the name without its index: {@code flow} for {@code flow[3,north]}, {@code flow(3)}, {@code flow_3} and
     * {@code flow3}. It is empty if the name is only an index.
     */
    public String family() {
        Matcher index = BRACKET.matcher(name);
        return index.find() || index.usePattern(NUMBER).find(0) ? name.substring(0, index.start()) : name;
    }
}
