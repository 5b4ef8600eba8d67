package io.lpbasis.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One line on standard error that shows work going on, if that is a terminal and the work takes over a second. */
public final class ProgressLine {
    private static final long DELAY_MS = 1000;
    private static final long PERIOD_MS = 200;

    private final PrintStream err;
    private final @Nullable Timer timer;
    private final AtomicLong bytes = new AtomicLong();
    private volatile double factorised;
    private List<Path> inputs = List.of();
    private @Nullable Long inputBytes;
    private String files = "";
    private int shown;
    private boolean stopped;

    public ProgressLine(PrintStream err, boolean interactive) {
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

    public void addBytes(long count) {
        bytes.addAndGet(count);
    }

    /** Takes all the files that are about to be read. */
    public synchronized void setInputs(List<Path> inputs) {
        this.inputs = inputs;
    }

    public void setFactorised(double share) {
        factorised = share;
    }

    public synchronized void setFiles(int done, int all) {
        files = all > 1 ? done + " of " + all + " files (" + 100L * done / all + "%), " : "";
    }

    public synchronized void printAbove(String text) {
        erase();
        err.print(text);
    }

    /** Stops if results are about to appear on the same screen. */
    void stopIfResultsShareScreen() {
        if (timer != null && Boolean.getBoolean("bas.terminal.out")) {
            stop();
        }
    }

    public synchronized void stop() {
        stopped = true;
        erase();
    }

    private synchronized void show() {
        // With nothing read, the user is still typing the input.
        if (!stopped && bytes.get() > 0) {
            String line = line();
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            shown = line.length();
        }
    }

    synchronized String line() {
        if (inputBytes == null) {
            inputBytes = textSize(inputs);
        }
        long done = bytes.get();
        boolean factorising = factorised > 0 && factorised < 1;
        if (files.isEmpty() && !factorising && done < inputBytes) {
            return "bas: " + 100 * done / inputBytes + "% of " + (inputBytes >> 20) + " MB read";
        }
        return "bas: " + files + (done >> 20) + " MB read and written"
                + (factorising ? ", factorising: " + (int) (100 * factorised) + "%" : "");
    }

    /** Returns how much text some files hold, or 0 if one is a pipe or is compressed. */
    private static long textSize(List<Path> files) {
        long size = 0;
        for (Path file : files) {
            try {
                if (!Files.isRegularFile(file) || !startsAsText(file)) {
                    return 0;
                }
                size += Files.size(file);
            } catch (IOException unreadable) {
                return 0;
            }
        }
        return size;
    }

    /** Compressed files, and those in UTF-16, soon have a byte that plain text never has. */
    private static boolean startsAsText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), ISO_8859_1).chars().allMatch(c -> c >= '\t');
        }
    }

    private void erase() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            shown = 0;
        }
    }
}
