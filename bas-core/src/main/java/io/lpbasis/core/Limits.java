package io.lpbasis.core;

/**
 * The limits on input, which make a wrong or endless file fail quickly. It is immutable. Each {@code with} method
 * throws {@link IllegalArgumentException} if its limit is not positive.
 */
public final class Limits {
    /** The default limits. They are far above what real files need. */
    public static final Limits DEFAULT = new Limits(1 << 20, 1 << 16, 200_000_000, 16 << 20, 16 << 20, 32, 50);

    private final int lineBytes;
    private final int nameBytes;
    private final int entries;
    private final int commentBytes;
    private final int idleBytes;
    private final int nesting;
    private final int diagnostics;

    private Limits(int line, int name, int entries, int comments, int idle, int nesting, int diagnostics) {
        this.lineBytes = line;
        this.nameBytes = name;
        this.entries = entries;
        this.commentBytes = comments;
        this.idleBytes = idle;
        this.nesting = nesting;
        this.diagnostics = diagnostics;
    }

    /** Returns the greatest length of a line, in a format that is read by lines. */
    public int lineBytes() {
        return lineBytes;
    }

    /** Returns the greatest length of a name. */
    public int nameBytes() {
        return nameBytes;
    }

    /** Returns the greatest number of columns and rows together, in a basis or a model. */
    public int entries() {
        return entries;
    }

    /** Returns the greatest total length of a basis's comments. A short line counts as 16 bytes. */
    public int commentBytes() {
        return commentBytes;
    }

    /**
     * Returns the greatest length of <em>idle</em> text: a stretch that adds no entry, such as blank lines or repeats.
     */
    public int idleBytes() {
        return idleBytes;
    }

    /** Returns the greatest depth of nesting, in a format such as JSON. */
    public int nesting() {
        return nesting;
    }

    /** Returns how many errors, and how many warnings, are listed for one file. The rest are only counted. */
    public int diagnostics() {
        return diagnostics;
    }

    /** Returns these limits with another {@link #lineBytes}. */
    public Limits withLineBytes(int limit) {
        return new Limits(positive(limit), nameBytes, entries, commentBytes, idleBytes, nesting, diagnostics);
    }

    /** Returns these limits with another {@link #nameBytes}. */
    public Limits withNameBytes(int limit) {
        return new Limits(lineBytes, positive(limit), entries, commentBytes, idleBytes, nesting, diagnostics);
    }

    /** Returns these limits with another {@link #entries}. */
    public Limits withEntries(int limit) {
        return new Limits(lineBytes, nameBytes, positive(limit), commentBytes, idleBytes, nesting, diagnostics);
    }

    /** Returns these limits with another {@link #commentBytes}. */
    public Limits withCommentBytes(int limit) {
        return new Limits(lineBytes, nameBytes, entries, positive(limit), idleBytes, nesting, diagnostics);
    }

    /** Returns these limits with another {@link #idleBytes}. */
    public Limits withIdleBytes(int limit) {
        return new Limits(lineBytes, nameBytes, entries, commentBytes, positive(limit), nesting, diagnostics);
    }

    /** Returns these limits with another {@link #nesting}. */
    public Limits withNesting(int limit) {
        return new Limits(lineBytes, nameBytes, entries, commentBytes, idleBytes, positive(limit), diagnostics);
    }

    /** Returns these limits with another {@link #diagnostics}. */
    public Limits withDiagnostics(int limit) {
        return new Limits(lineBytes, nameBytes, entries, commentBytes, idleBytes, nesting, positive(limit));
    }

    private static int positive(int limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("a limit must be positive: " + limit);
        }
        return limit;
    }
}
