package io.lpbasis.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One line on standard error that shows work going on, if that is a terminal and the work takes over a second. */
final class Progress {
    private static final long DELAY_MS = 1000;
    private static final long PERIOD_MS = 200;

    private final PrintStream err;
    private final @Nullable Timer timer;
    private final AtomicLong bytes = new AtomicLong();
    private volatile double factorised;
    private String files = "";
    private int shown;
    private boolean stopped;

    Progress(PrintStream err, boolean interactive) {
        this.err = err;
        timer = interactive ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            show();
                        }
                    },
                    DELAY_MS,
                    PERIOD_MS);
        }
    }

    void addBytes(long count) {
        bytes.addAndGet(count);
    }

    void setFactorised(double share) {
        factorised = share;
    }

    synchronized void setFiles(int done, int all) {
        files = done + " of " + all + " files, ";
    }

    synchronized void printAbove(String text) {
        erase();
        err.print(text);
    }

    /** Stops if results are about to appear on the same screen. */
    void yieldToResults() {
        if (timer != null && Boolean.getBoolean("bas.terminal.out")) {
            stop();
        }
    }

    synchronized void stop() {
        stopped = true;
        erase();
    }

    private synchronized void show() {
        // With nothing read, the user is still typing the input.
        if (!stopped && bytes.get() > 0) {
            String line = "bas: " + files + (bytes.get() >> 20) + " MB read and written"
                    + (factorised > 0 && factorised < 1 ? ", factorising: " + (int) (100 * factorised) + "%" : "");
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            shown = line.length();
        }
    }

    private void erase() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            shown = 0;
        }
    }
}
