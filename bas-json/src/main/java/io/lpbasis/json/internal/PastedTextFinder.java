package io.lpbasis.json.internal;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds tabs, Markdown fences and {@code //} comments in YAML, so that a syntax error can name its real cause. */
final class PastedTextFinder extends ObservingReader {
    static final String FENCE = "this is a Markdown fence, which is not part of the document; remove the lines of ```";
    static final String COMMENT =
            "neither JSON nor YAML has comments that start with a slash; remove it, or in YAML use #";
    static final String TAB = "YAML cannot be indented with a tab; use blanks";

    private static final int MAX_FINDINGS = 100;

    private int line = 1;
    private int column = 1;
    private boolean indenting = true;
    private char previous;
    private final List<Finding> found = new ArrayList<>();

    /** What is wrong, and where. */
    record Finding(int line, int column, String message) {}

    PastedTextFinder(Reader in) {
        super(in);
    }

    /** Returns the finding that is on a line or just above it. */
    Optional<Finding> near(int failedLine) {
        return found.stream()
                .filter(finding -> finding.line <= failedLine && finding.line >= failedLine - 2)
                .findFirst();
    }

    @Override
    void observe(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i] == '\n') {
                line++;
                column = 1;
                indenting = true;
            } else if (indenting) {
                look(text[i]);
            }
        }
    }

    private void look(char c) {
        String message = c == '\t' ? TAB : c == '`' ? FENCE : c == '/' && previous == '/' ? COMMENT : null;
        if (message != null && found.size() < MAX_FINDINGS) {
            found.add(new Finding(line, c == '/' ? column - 1 : column, message));
        }
        indenting = message == null && (c == ' ' || c == '/');
        previous = c;
        column++;
    }
}
