package io.lpbasis.lp;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.TextInput;

/** A line and a column of an input, both from 1, at which a problem can be reported later. */
public record Position(TextInput in, int line, int column) {
    public void warn(String message) {
        in.warn(line, column, message);
    }

    public void error(String message) {
        in.error(line, column, message);
    }

    public BasisException fail(String message) {
        return in.fail(line, column, message);
    }
}
