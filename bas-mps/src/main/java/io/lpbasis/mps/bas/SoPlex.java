package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Layout;
import io.lpbasis.core.Model;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.card.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** SoPlex: {@code NAME  soplex.bas}. It ignores the rest of that card, so a name can follow. */
public final class SoPlex extends Dialect {
    private static final String KEYWORD = "^soplex\\.bas(?!\\S)";

    /** Makes the codec. */
    public SoPlex() {
        super("soplex", "BAS as SoPlex reads it", RowSides.ACTIVITY, Feature.BLANKS_IN_NAMES);
    }

    @Override
    @Nullable
    Matcher additions(String text) {
        return find(text, "soplex", KEYWORD);
    }

    @Override
    String nameCard(String title, Basis basis, Counts counts) {
        return ("NAME  soplex.bas " + title).strip();
    }

    @Override
    Layout layout() {
        return Layout.FREE;
    }

    @Override
    Spacing spacing(Basis basis) {
        return new Spacing(Grid.NAME_WIDTH, 7, false, "");
    }

    @Override
    Map<Integer, Text> respell(Axis axis, Basis basis, TextOutput out) {
        return Blanks.respell(this, axis, basis, out, SoPlex::withUnderscores);
    }

    private static String withUnderscores(String name) {
        return name.strip().replace(' ', '_');
    }

    @Override
    public List<String> respellings(Model model, Axis axis, int index) {
        String name = withUnderscores(model.nameAt(axis, index).toString());
        return hasDefaultLookalikes(model) ? List.of(name) : List.of(name, defaultName(axis, index));
    }

    /** Given no names, SoPlex numbers from 0, and its rows, not its columns, are the ones with a C. */
    private static String defaultName(Axis axis, int index) {
        return (axis == Axis.ROW ? "C" : "x") + index;
    }

    /** If the model has such names of its own, some would match by name and others by number. */
    private static boolean hasDefaultLookalikes(Model model) {
        for (Axis axis : Axis.values()) {
            for (int index = 0; index < 2; index++) {
                if (model.indexOf(axis, Text.of(defaultName(axis, index))) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                Text name = entries.nameAt(i);
                if (model.indexOf(axis, name) < 0
                        && !hasDefaultLookalikes(model)
                        && name.toString().matches("[xC]\\d+")) {
                    return Optional.of(
                            "names such as " + name.quoted() + " are taken for SoPlex's defaults and matched "
                                    + "by position; check that the model is in the order that SoPlex had");
                }
            }
        }
        return Optional.empty();
    }
}
