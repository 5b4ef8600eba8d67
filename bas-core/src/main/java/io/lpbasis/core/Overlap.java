package io.lpbasis.core;

import io.lpbasis.core.internal.storage.AxisStorage;
import io.lpbasis.core.internal.storage.ModelChange;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The part of a saved basis that a changed model still has. The repair in {@link Bas#withRepair} edits it until it is a
 * valid basis. Indexes are the model's.
 */
public final class Overlap {
    private final Model model;
    private final ModelChange change;
    private final Statuses savedColumns;
    private int keptBasics;
    private Basis basis;

    /** Copies of the basis's tables, which take the changes until a basis is made of them. */
    private @Nullable Map<Axis, AxisStorage> edited;

    Overlap(Basis basis, Model model, ModelChange change) {
        this.basis = basis;
        this.model = model;
        this.change = change;
        savedColumns = basis.columns();
        keptBasics = change.savedValues().isPresent() ? 0 : savedColumns.count(Status.BASIC);
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /**
     * Returns the complete basis with the changes so far. Its counts need not agree yet. After a change it has no
     * values.
     */
    public Basis basis() {
        if (edited != null) {
            basis = basis.toBuilder()
                    .tables(table(Axis.COLUMN), table(Axis.ROW))
                    .build();
            edited = null;
        }
        return basis;
    }

    /** Returns the names that the file has and the model lacks. */
    public List<String> dropped(Axis axis) {
        return change.dropped().getOrDefault(axis, List.of());
    }

    /**
     * Returns the names that the model has and the file lacks. There is no list if the file does not name everything,
     * as in a patch.
     */
    public Optional<List<String>> added(Axis axis) {
        return Optional.ofNullable(change.added().get(axis));
    }

    /**
     * Returns whether a column may be new in the model. That is so if the basis does not list it, and the basis is
     * complete or was clearly saved for another model.
     */
    public boolean mayBeNew(int column) {
        return change.maybeNew().get(column);
    }

    /** Returns how many columns were basic in the file, including those that the model lacks. */
    public int savedBasics() {
        return change.savedBasics();
    }

    /** Returns how many of the {@link #savedBasics} are still basic. */
    public int keptBasics() {
        return keptBasics;
    }

    /**
     * For a solution file with no statuses, returns how many columns it lists. The {@link #basis} was then chosen from
     * their values, so it is nonsingular already, and no basic column was saved or kept. For any other file this is empty.
     */
    public OptionalInt savedValues() {
        return change.savedValues();
    }

    /** Changes the status of a column or row. Its bounds must allow the new status. */
    public void setStatus(Axis axis, int index, Status status) {
        AxisStorage table = table(axis);
        int basicsBefore = table.count(Status.BASIC);
        table.setStatus(Objects.checkIndex(index, model.size(axis)), status);
        if (axis == Axis.COLUMN && savedValues().isEmpty() && savedColumns.statusAt(index) == Status.BASIC) {
            keptBasics += table.count(Status.BASIC) - basicsBefore;
        }
    }

    private AxisStorage table(Axis axis) {
        edited = edited == null ? new EnumMap<>(Axis.class) : edited;
        return edited.computeIfAbsent(
                axis, copied -> basis.statuses(copied).table.withoutValues());
    }
}
