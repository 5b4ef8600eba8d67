package io.lpbasis.core.internal.values;

import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Values;
import io.lpbasis.core.Word;
import io.lpbasis.core.internal.PagedLongArray;
import io.lpbasis.core.internal.storage.AxisStorage;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers of a solution file, by the file's names. A codec fills it in through {@link Values}. */
public final class ListedValues {
    /** Fewer digits than printf gives by default mean that the numbers were short, not that they were rounded. */
    private static final int MIN_DIGITS = 6;

    private static final int MIN_DECIMALS = 2;

    /** The columns whose numbers can be read in two ways, each with the reading that the table does not have. */
    public final Map<Integer, Double> otherReadings = new LinkedHashMap<>();

    public int digits = MIN_DIGITS;
    public int decimals;
    public boolean digitsAreKnown;
    public boolean listsEveryColumn;
    public boolean listsOnlyIntegers;

    public @Nullable Word objective;

    /** What the file is, if it has no statuses. */
    public @Nullable String fileDescription;

    private final Map<Axis, AxisStorage> tables = new EnumMap<>(Axis.class);
    private final Map<Axis, PagedLongArray> prices = new EnumMap<>(Axis.class);

    public ListedValues() {
        clear();
    }

    public void clear() {
        for (Axis axis : Axis.values()) {
            tables.put(axis, new AxisStorage());
            prices.put(axis, new PagedLongArray());
        }
        otherReadings.clear();
    }

    public int size() {
        return table(Axis.COLUMN).size() + table(Axis.ROW).size();
    }

    public void setPrice(Axis axis, int index, double price) {
        // Inverted, so that an entry that was never set reads as NaN.
        requireNonNull(prices.get(axis)).set(index, ~Double.doubleToRawLongBits(price));
    }

    public void swapReadings() {
        otherReadings.replaceAll((index, other) -> {
            double current = table(Axis.COLUMN).value(index);
            table(Axis.COLUMN).setValue(index, other);
            return current;
        });
    }

    public AxisStorage table(Axis axis) {
        return requireNonNull(tables.get(axis));
    }

    public double price(Axis axis, int index) {
        return Double.longBitsToDouble(~requireNonNull(prices.get(axis)).get(index));
    }

    /** Returns the most that printing has changed a value by, as a share of it. */
    double relativeError() {
        return 5 * Math.pow(10, -digits);
    }

    /** Returns the most that printing has changed a value by, in case the file has so many decimals throughout. */
    double absoluteError() {
        return digitsAreKnown || decimals < MIN_DECIMALS ? 0 : Math.pow(10, -decimals) / 2;
    }
}
