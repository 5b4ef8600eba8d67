package io.lpbasis.core;

import io.lpbasis.core.internal.storage.AxisStorage;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns or the rows of a basis: an immutable, ordered map from name to status. A key can be a {@code String} or a
 * {@link Text}.
 *
 * <p>The methods that take an index give the same entries without creating strings. They are faster for a large basis.
 */
@SuppressWarnings("exports") // JSpecify is optional, so it is not required transitively
public final class Statuses extends AbstractMap<String, Status> {
    private static final int MAX_DESCRIBED = 50;

    final AxisStorage table;
    private final int valueCount;

    Statuses(AxisStorage table) {
        this.table = table;
        valueCount = table.countValues();
    }

    @Override
    public int size() {
        return table.size();
    }

    /** Returns how many entries have the given status. */
    public int count(Status status) {
        return table.count(status);
    }

    /** Returns the name of an entry. */
    public Text nameAt(int index) {
        return table.names.get(index);
    }

    /** Returns the status of an entry. */
    public Status statusAt(int index) {
        return table.status(Objects.checkIndex(index, size()));
    }

    /** Returns the value that the file gave for an entry, if any. */
    public OptionalDouble valueAt(int index) {
        double value = table.value(Objects.checkIndex(index, size()));
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the value that the file gave for a name, if any. */
    public OptionalDouble valueOf(String name) {
        int index = find(name);
        return index < 0 ? OptionalDouble.empty() : valueAt(index);
    }

    /** Returns whether any entry has a value. */
    public boolean hasValues() {
        return valueCount > 0;
    }

    /** Returns whether all names are printable ASCII with no blanks, and none is empty. */
    public boolean hasPlainNames() {
        return table.names.allPlainAscii();
    }

    /** Returns the index of a name, or -1 if it is not listed. */
    public int indexOf(Text name) {
        return table.indexOf(name);
    }

    private int find(@Nullable Object key) {
        if (key instanceof Text text) {
            return indexOf(text);
        }
        return key instanceof String name && Text.isUnicode(name) ? indexOf(Text.of(name)) : -1;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return find(name) >= 0;
    }

    @Override
    public @Nullable Status get(@Nullable Object name) {
        int index = find(name);
        return index < 0 ? null : statusAt(index);
    }

    @Override
    public Set<Map.Entry<String, Status>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return table.size();
            }

            @Override
            public Iterator<Map.Entry<String, Status>> iterator() {
                return IntStream.range(0, size())
                        .mapToObj(i -> Map.entry(nameAt(i).toString(), statusAt(i)))
                        .iterator();
            }
        };
    }

    /** Unlike {@link #toString}, which is a map's, this shows the values and stays short. */
    String describe() {
        StringJoiner shown = new StringJoiner(", ", "{", "}");
        int hashOfRest = 0;
        for (int i = 0; i < size(); i++) {
            double value = table.value(i);
            String entry = nameAt(i) + "=" + statusAt(i) + (Double.isNaN(value) ? "" : " " + value);
            if (i < MAX_DESCRIBED) {
                shown.add(entry);
            } else {
                // String's own factor, 31, would let two changes cancel.
                hashOfRest = hashOfRest * 1_000_003 + entry.hashCode();
            }
        }
        if (size() > MAX_DESCRIBED) {
            shown.add((size() - MAX_DESCRIBED) + " more with hash " + Integer.toHexString(hashOfRest));
        }
        return shown.toString();
    }

    /** Unlike {@link #equals}, which is a map's, this minds order and values. */
    boolean isIdenticalTo(Statuses that) {
        return table.hasSameEntries(that.table)
                && IntStream.range(0, size()).allMatch(i -> valueAt(i).equals(that.valueAt(i)));
    }
}
