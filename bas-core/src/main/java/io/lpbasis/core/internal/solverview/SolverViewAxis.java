package io.lpbasis.core.internal.solverview;

import io.lpbasis.core.SolverView;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SolverView} says about the columns, or about the rows. Indexes are the model's; those past its size are
 * columns that only the solver has.
 */
public final class SolverViewAxis {
    public record Alias(int index, Text name) {}

    public final NameIndex names;
    public final Map<Integer, Text> renamed = new LinkedHashMap<>();
    public final List<Alias> aliases = new ArrayList<>();
    public final BitSet omitted = new BitSet();
    public final BitSet swapped = new BitSet();
    public final Map<Integer, String> refusals = new HashMap<>();
    public final Map<Integer, String> nonbasicWarnings = new LinkedHashMap<>();

    /** How many entries only the solver has. */
    public int added;

    /** Whether the solver replaces every name with a number. */
    public boolean numbered;

    public final List<String> numberPrefixes = new ArrayList<>();

    /** What the solver adds to a name when it saves it. */
    public @Nullable Pattern addition;

    /** What the solver has on this axis that the model lacks, if that cannot be mapped. */
    public @Nullable String unmapped;

    private final boolean checksIndexes;

    /** With null for the names, any index is accepted. That serves a view of which only reverseRows is wanted. */
    SolverViewAxis(@Nullable NameIndex names) {
        this.names = names == null ? new NameIndex() : names;
        checksIndexes = names != null;
    }

    public int check(int index) {
        return checksIndexes ? Objects.checkIndex(index, names.size()) : index;
    }

    /** Returns how many entries the solver counts. */
    public int solverSize() {
        return names.size() - omitted.cardinality() + added;
    }

    public Text solverName(int index) {
        Text name = renamed.get(index);
        return name == null ? names.get(index) : name;
    }

    /** Returns the names as the solver has them, in its order. */
    public List<Text> solverNames() {
        return IntStream.range(0, names.size() + added)
                .filter(index -> !omitted.get(index))
                .mapToObj(this::solverName)
                .toList();
    }

    public Status swap(int index, Status status) {
        return swapped.get(index) ? status.opposite() : status;
    }

    public boolean changesWhatIsWritten() {
        return !(renamed.isEmpty() && omitted.isEmpty() && swapped.isEmpty() && refusals.isEmpty());
    }
}
