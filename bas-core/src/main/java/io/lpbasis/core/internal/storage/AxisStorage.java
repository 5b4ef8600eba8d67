package io.lpbasis.core.internal.storage;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.PagedLongArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stores the statuses, values and file positions of a basis's columns, or of its rows, in parallel arrays. It does not
 * change once a {@link Statuses} wraps it.
 */
public final class AxisStorage {
    private static final Status[] STATUSES = Status.values();

    public final NameIndex names;
    private final int[] counts = new int[STATUSES.length];

    /** Each status's ordinal plus one, or 0 for a name that has no status, having been removed. */
    private byte[] statuses;

    private double @Nullable [] values;

    /** The line in the high half and the column in the low half, or 0 if unknown. */
    private final PagedLongArray places = new PagedLongArray();

    public AxisStorage() {
        this(new NameIndex());
    }

    /** Starts with the given names, none of which has a status yet. */
    public AxisStorage(NameIndex names) {
        this.names = names;
        statuses = new byte[Math.max(names.size(), 16)];
    }

    /** Returns the index of a name, after adding it with no status if it is new. */
    public int add(Text name) {
        int index = names.add(name);
        if (index == statuses.length) {
            grow(index * 2);
        }
        return index;
    }

    private void grow(int capacity) {
        statuses = Arrays.copyOf(statuses, capacity);
        if (values != null) {
            int known = values.length;
            values = Arrays.copyOf(values, capacity);
            Arrays.fill(values, known, capacity, Double.NaN);
        }
    }

    public int size() {
        return names.size();
    }

    public int count(Status status) {
        return counts[status.ordinal()];
    }

    /** Returns the index of a name, or -1. */
    public int indexOf(Text name) {
        return names.indexOf(name);
    }

    public boolean hasStatus(int index) {
        return statuses[index] != 0;
    }

    public Status status(int index) {
        return STATUSES[statuses[index] - 1];
    }

    public void setStatus(int index, Status status) {
        counts[status.ordinal()]++;
        if (hasStatus(index)) {
            counts[status(index).ordinal()]--;
        }
        statuses[index] = (byte) (status.ordinal() + 1);
    }

    public void remove(int index) {
        counts[status(index).ordinal()]--;
        statuses[index] = 0;
        names.forget(index);
        setValue(index, Double.NaN);
    }

    /** Returns the value, or NaN if there is none. */
    public double value(int index) {
        return values == null ? Double.NaN : values[index];
    }

    public void setValue(int index, double value) {
        if (values == null && !Double.isNaN(value)) {
            values = new double[statuses.length];
            Arrays.fill(values, Double.NaN);
        }
        if (values != null) {
            values[index] = value;
        }
    }

    public int countValues() {
        return values == null
                ? 0
                : (int) Arrays.stream(values).filter(Double::isFinite).count();
    }

    public int line(int index) {
        return (int) (places.get(index) >>> Integer.SIZE);
    }

    public int column(int index) {
        return (int) places.get(index);
    }

    public void setPlace(int index, int line, int column) {
        places.set(index, (long) line << Integer.SIZE | Integer.toUnsignedLong(column));
    }

    /** Gives an entry the status, value and place that one has in another table. */
    public void assign(int index, AxisStorage source, int sourceIndex) {
        setStatus(index, source.status(sourceIndex));
        setValue(index, source.value(sourceIndex));
        places.set(index, source.places.get(sourceIndex));
    }

    /** Returns a table of its own with the entries that have a status and pass the test. */
    public AxisStorage filter(IntPredicate keep) {
        return select(indexesOf(keep));
    }

    public int[] indexesOf(IntPredicate keep) {
        BitSet kept = new BitSet(size());
        for (int i = 0; i < size(); i++) {
            if (hasStatus(i) && keep.test(i)) {
                kept.set(i);
            }
        }
        int[] indexes = new int[kept.cardinality()];
        for (int i = 0, index = -1; i < indexes.length; i++) {
            index = kept.nextSetBit(index + 1);
            indexes[i] = index;
        }
        return indexes;
    }

    /** Returns a table of its own with the entries at some indexes, in that order. */
    public AxisStorage select(int[] indexes) {
        AxisStorage kept = new AxisStorage(names.select(indexes));
        for (int i = 0; i < indexes.length; i++) {
            kept.assign(i, this, indexes[i]);
        }
        return kept;
    }

    public AxisStorage withoutValues() {
        return withValuesOf(index -> false);
    }

    public AxisStorage withValuesOf(IntPredicate kept) {
        AxisStorage bare = new AxisStorage(names);
        for (int i = 0; i < size(); i++) {
            bare.setStatus(i, status(i));
            bare.places.set(i, places.get(i));
            if (kept.test(i)) {
                bare.setValue(i, value(i));
            }
        }
        return bare;
    }

    /** Returns this table if every name has a status, or else a copy without the others. */
    public AxisStorage compacted() {
        int listed = 0;
        for (int count : counts) {
            listed += count;
        }
        return listed == size() ? this : filter(index -> true);
    }

    /** Minds order, but not values. */
    public boolean hasSameEntries(AxisStorage that) {
        return size() == that.size()
                && IntStream.range(0, size())
                        .allMatch(i -> names.get(i).equals(that.names.get(i)) && status(i) == that.status(i));
    }

    public static boolean haveSameEntries(Basis one, Basis other) {
        return CORE.table(one.columns()).hasSameEntries(CORE.table(other.columns()))
                && CORE.table(one.rows()).hasSameEntries(CORE.table(other.rows()));
    }
}
