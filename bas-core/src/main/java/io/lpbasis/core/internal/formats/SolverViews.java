package io.lpbasis.core.internal.formats;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;

import io.lpbasis.core.Axis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.internal.solverview.DeclaredView;
import io.lpbasis.core.internal.storage.ModelStorage;
import io.lpbasis.core.internal.storage.NameIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Asks a codec how its solver sees a model. */
public record SolverViews(FormatRegistry formats) {
    /** Returns how a codec's solver sees a model, or with no codec the model as it is. */
    public DeclaredView view(@Nullable Codec codec, Model model) {
        ModelStorage storage = CORE.storage(model);
        DeclaredView view = new DeclaredView(
                codec == null ? "" : codec.name(), model, storage.names(Axis.COLUMN), storage.names(Axis.ROW));
        return codec == null ? view : filledBy(codec, view, this::addView);
    }

    /** Returns what can be said of a solver's view with no model, and only these names. */
    public DeclaredView view(Codec codec, NameIndex columns, NameIndex rows) {
        return filledBy(codec, new DeclaredView(codec.name(), null, columns, rows), this::addView);
    }

    /**
     * Returns whether a codec's view calls {@link SolverView#reverseRows}. Every read asks this, so the view gets no
     * model at first, which is quick. A view may insist on one, and must not fail the read for that.
     */
    boolean reversesRows(Codec codec, @Nullable Model model) {
        DeclaredView empty = new DeclaredView(codec.name(), null, null, null);
        try {
            // A plug-in's view may also call it only when it has a model.
            return filledBy(codec, empty, this::addView).reversesRows
                    || (model != null && formats.isPlugin(codec) && view(codec, model).reversesRows);
        } catch (PluginInvoker.BrokenException | BasisException needsModel) {
            return (model == null ? empty : view(codec, model)).reversesRows;
        }
    }

    /** Returns the formats that a codec's view is {@link SolverView#like}. */
    List<Codec> sharedWith(Codec codec) {
        List<Codec> alike = new ArrayList<>();
        try {
            filledBy(
                    codec,
                    new DeclaredView("", null, null, null),
                    (name, view) -> formats.find(name).ifPresent(alike::add));
            return alike;
        } catch (PluginInvoker.BrokenException | BasisException needsModel) {
            return List.of();
        }
    }

    private void addView(String format, SolverView shared) {
        formats.find(format).ifPresent(other -> other.view(shared));
    }

    private static DeclaredView filledBy(Codec codec, DeclaredView view, BiConsumer<String, SolverView> like) {
        if (!FormatRegistry.has(codec, Feature.DOCUMENT)) {
            PluginInvoker.run(codec, () -> codec.view(CORE.solverView(view, like)));
        }
        if (FormatRegistry.has(codec, Feature.POSITIONAL)) {
            // Its reader takes the names from the model.
            for (Axis axis : Axis.values()) {
                view.on(axis).renamed.clear();
                view.on(axis).aliases.clear();
            }
        }
        return view;
    }
}
