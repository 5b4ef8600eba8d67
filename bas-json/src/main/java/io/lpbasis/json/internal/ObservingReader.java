package io.lpbasis.json.internal;

import java.io.IOException;
import java.io.Reader;

/** Passes text on to a parser, and looks at it on the way. */
abstract class ObservingReader extends Reader {
    private final Reader in;

    ObservingReader(Reader in) {
        this.in = in;
    }

    abstract void observe(char[] text, int from, int to);

    @Override
    public final int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        observe(into, offset, offset + count);
        return count;
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }
}
