package io.lpbasis.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** Standard input when it is a terminal. It prints a prompt, and stays at its end once the user has ended it. */
final class InteractiveInput extends InputStream {
    private final InputStream in;
    private final PrintStream err;
    private boolean started;
    private boolean ended;

    InteractiveInput(InputStream in, PrintStream err) {
        this.in = in;
        this.err = err;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!started) {
            started = true;
            err.println("bas: reading standard input; end it with Ctrl-D, or stop with Ctrl-C and name a file");
        }
        int count = ended ? -1 : in.read(into, offset, length);
        ended = count < 0;
        return count;
    }
}
