package io.lpbasis.mps.bas;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextOutput;
import io.lpbasis.mps.card.FixedFields;

/** Checks names that have blanks. Only the fixed layout can hold them. */
final class BlankNameCheck {
    private BlankNameCheck() {}

    /** Reports the names that would not read back from a file that keeps them as they are. */
    static void requireFixedLayout(Basis basis, boolean countsBytes, TextOutput out) {
        Text tooLong = null;
        int tightRows = 0;
        int paddedRows = 0;
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                Text name = entries.nameAt(i);
                if (!axis.goesUnsaid(entries.statusAt(i))) {
                    tooLong = tooLong == null && name.width() > FixedFields.NAME_WIDTH ? name : tooLong;
                    tightRows += axis == Axis.ROW ? 1 : 0;
                    paddedRows += axis == Axis.ROW && LayoutDetector.isPadded(name) ? 1 : 0;
                }
            }
        }
        boolean shiftsFields = countsBytes && !basis.isAscii();
        String tooLongForFixed = tooLong == null
                ? null
                : "has a blank, which only fixed columns allow, and " + tooLong.quoted() + " is too long for those";
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                Text name = entries.nameAt(i);
                if (name.indexOf(' ') < 0 || axis.goesUnsaid(entries.statusAt(i))) {
                    continue;
                }
                String fault = tooLongForFixed;
                if (name.byteAt(name.length() - 1) == ' ') {
                    fault = "ends in a blank, which would be read as padding";
                } else if (axis == Axis.ROW && paddedRows == tightRows) {
                    fault = "starts with five blanks like every other, which would be read as padding";
                } else if (axis == Axis.ROW && shiftsFields && name.byteAt(0) == ' ') {
                    out.warn(axis, i, "beside names with accents, bas may misread this one's blanks; rename it");
                }
                if (fault != null) {
                    out.error(
                            axis,
                            i,
                            "the " + axis + " name " + name.quoted() + " " + fault + "; rename it, in the model too");
                }
            }
        }
    }
}
