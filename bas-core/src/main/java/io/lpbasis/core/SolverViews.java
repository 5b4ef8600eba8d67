package io.lpbasis.core;

import static io.lpbasis.core.CoreAccess.CORE;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Asks a codec for its {@link SolverView}. */
record SolverViews(FormatRegistry formats) {
    /** Returns how a codec's solver sees a model, or with no codec the model as it is. */
    SolverView view(@Nullable Codec codec, Model model) {
        SolverView view = newView(
                codec,
                model,
                CORE.storage(model).names(Axis.COLUMN),
                CORE.storage(model).names(Axis.ROW));
        return codec == null ? view : filledBy(codec, view);
    }

    /** Returns what can be said of a solver's view with no model, and only these names. */
    SolverView view(Codec codec, NameIndex columns, NameIndex rows) {
        return filledBy(codec, newView(codec, null, columns, rows));
    }

    /**
     * Returns whether a codec's view calls {@link SolverView#reverseRows}. Every read asks this, so the view gets no
     * model at first, which is quick. A view may insist on one, and must not fail the read for that.
     */
    boolean reversesRows(Codec codec, @Nullable Model model) {
        SolverView empty = newView(codec, null, null, null);
        try {
            // A plug-in's view may also call it only when it has a model.
            return filledBy(codec, empty).reversesRows
                    || (model != null && PluginInvoker.isPlugin(codec) && view(codec, model).reversesRows);
        } catch (PluginInvoker.BrokenException | BasisException needsModel) {
            return (model == null ? empty : view(codec, model)).reversesRows;
        }
    }

    private SolverView newView(
            @Nullable Codec codec, @Nullable Model model, @Nullable NameIndex columns, @Nullable NameIndex rows) {
        BiConsumer<String, SolverView> like =
                (name, shared) -> formats.find(name).ifPresent(other -> other.view(shared));
        return new SolverView(codec == null ? "" : codec.name(), model, columns, rows, like);
    }

    static SolverView filledBy(Codec codec, SolverView view) {
        if (!FormatRegistry.has(codec, Feature.DOCUMENT)) {
            PluginInvoker.run(codec, () -> codec.view(view));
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
