package io.lpbasis.core.internal;

import java.io.Serial;

/** The bytes of an input are not text. */
public final class NotTextException extends Exception {
    @Serial
    private static final long serialVersionUID = 1;

    private final String reason;
    private final boolean wholeFile;

    NotTextException(String reason, boolean wholeFile) {
        super(reason);
        this.reason = reason;
        this.wholeFile = wholeFile;
    }

    @Override
    public String getMessage() {
        return reason;
    }

    /** Returns whether the fault is the whole file's, rather than just after the text read so far. */
    public boolean isAboutWholeFile() {
        return wholeFile;
    }
}
