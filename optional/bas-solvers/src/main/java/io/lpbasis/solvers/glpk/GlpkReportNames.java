package io.lpbasis.solvers.glpk;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the names of a report in a model that glpsol has written, or has read from an LP file. */
record GlpkReportNames(Model model) {
    private static final int FIXED_WIDTH = 8;
    private static final Pattern LP_NAME = Pattern.compile("[\\w!\"#$%&()/,.;?@`'{}|~]+");
    private static final Pattern LINE_NAME = Pattern.compile("r\\.\\d+");

    /**
     * Returns the model's name for an entry, or the printed one if the model has none for it.
     *
     * @param number the entry's number in the report, which counts the objective
     * @param index its place among the entries that the model counts
     */
    Text nameOf(Axis axis, Text printed, int number, int index) {
        if (model.indexOf(axis, printed) >= 0) {
            return printed;
        } else if (!model.format().equals(Optional.of("lp"))) {
            // In fixed MPS it numbers a name that is too long.
            Text numbered = Text.of(String.format(Locale.ROOT, "%s%07d", axis == Axis.ROW ? "R" : "C", number));
            return printed.length() > FIXED_WIDTH && model.indexOf(axis, numbered) >= 0 ? numbered : printed;
        } else if (axis == Axis.ROW
                && index < model.size(axis)
                && LINE_NAME.matcher(printed.toString()).matches()) {
            // It calls an unnamed row after its line, which the model does not know.
            return model.nameAt(axis, index);
        }
        String respelt = printed.toString()
                .replace('[', '(')
                .replace(']', ')')
                .replace('-', '~')
                .replace(' ', '_');
        // It numbers a name that the LP format cannot hold even so.
        Text name = Text.of(LP_NAME.matcher(respelt).matches() ? respelt : (axis == Axis.ROW ? "r_" : "x_") + number);
        return model.indexOf(axis, name) >= 0 ? name : printed;
    }
}
