package io.lpbasis.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Diagnostic.Severity;
import io.lpbasis.core.Text;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serial;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where a command prints its results and says what happens. Text is UTF-8 with LF, and has no raw control characters. */
public final class Terminal {
    /** The path that stands for standard input or output. */
    public static final Path STANDARD_STREAM = Path.of("-");

    private static final int FILE_TYPE = 0170000;
    private static final int PIPE = 0010000;
    private static final int SOCKET = 0140000;

    private final Caller caller;
    private final OutputStream out;

    private final ProgressLine progress;
    private final OutputStream buffered = new BufferedOutputStream(new Results());
    private final OutputStream text = new OwnText();
    private final boolean showsResults = Boolean.getBoolean("bas.terminal.out");
    private boolean pipeClosed;
    private boolean quiet;

    /** Whoever reads standard output has stopped, as {@code head} does. That is no failure. */
    public static final class ClosedPipeException extends IOException {
        @Serial
        private static final long serialVersionUID = 1;
    }

    public Terminal(Caller caller, OutputStream out, ProgressLine progress) {
        this.caller = caller;
        this.out = out;
        this.progress = progress;
    }

    /** Returns the terminal of a user in a shell. */
    public static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        ProgressLine progress = new ProgressLine(new PrintStream(err, true, UTF_8), interactive);
        return new Terminal(new ShellUser(in, progress), out, progress);
    }

    /** Java cannot tell which of the streams are terminals, so the launcher says so. */
    public static Terminal system() {
        return of(
                Boolean.getBoolean("bas.terminal.in") ? new InteractiveInput(System.in, System.err) : System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("bas.terminal"));
    }

    /** Returns standard output, which unlike {@code System.out} reports a failed write. */
    public OutputStream out() {
        return buffered;
    }

    public Caller caller() {
        return caller;
    }

    public ProgressLine progress() {
        return progress;
    }

    /**
     * Returns standard output for text of our own. A closed pipe is passed over, so that a command still comes to its
     * verdict.
     */
    public OutputStream text() {
        return text;
    }

    public void print(String string) throws IOException {
        text.write(string.getBytes(UTF_8));
    }

    /** Prints a line that may have users' text in it. */
    public void println(String line) throws IOException {
        print(Text.printable(line) + "\n");
    }

    /** Sends what has been printed, so that it stays in order with standard error. */
    public void flush() throws IOException {
        try {
            buffered.flush();
        } catch (ClosedPipeException e) {
            pipeClosed = true;
        }
    }

    public int finish(int status) throws IOException {
        progress.stop();
        flush();
        return status;
    }

    public void report(Diagnostic diagnostic) {
        caller.report(diagnostic);
    }

    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    /** Reports a diagnostic of work that goes on, unless it is a warning and those are not wanted. */
    public void warn(Diagnostic diagnostic) {
        if (!quiet || diagnostic.severity() == Severity.ERROR) {
            report(diagnostic);
        }
    }

    public void hint(String advice) {
        note("bas: hint: " + advice);
    }

    /** Says something of a run that is right. */
    public void note(String line) {
        if (!quiet) {
            caller.note(line);
        }
    }

    public void error(String message) {
        report(Diagnostics.about("", Severity.ERROR, message));
    }

    public String nameOf(String flag) {
        return caller.nameOf(flag, "");
    }

    /** Returns what the caller types for a setting, with a value unless that is empty. */
    public String nameOf(Setting setting, String value) {
        String flag = switch (setting) {
            case INPUT_FORMAT -> "--from";
            case OUTPUT_FORMAT -> "--to";
            case FREE_LAYOUT -> "--layout free";
            case MODEL, REPAIR, IGNORE, STRICT, ENCODING, MAXIMIZE ->
                "--" + setting.name().toLowerCase(Locale.ROOT);
        };
        return caller.nameOf(flag, value);
    }

    private final class OwnText extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                if (!pipeClosed) {
                    buffered.write(bytes, offset, length);
                }
            } catch (ClosedPipeException e) {
                pipeClosed = true;
            }
        }
    }

    private final class Results extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            progress.stopIfResultsShareScreen();
            for (int i = offset; showsResults && i < offset + length; i++) {
                if (bytes[i] >= 0 && bytes[i] < '\t') {
                    throw new FileSystemException(
                            "<stdout>", null, "the output is binary, and this is a terminal; name a file with -o");
                }
            }
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw isClosedPipe(e)
                        ? new ClosedPipeException()
                        : new FileSystemException("<stdout>", null, e.getMessage());
            }
        }
    }

    /** The message is in the user's language, so it is the kind of file that decides where that can be had. */
    private boolean isClosedPipe(IOException failure) {
        if (String.valueOf(failure.getMessage()).contains("pipe")) {
            return true;
        }
        try {
            int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return out instanceof FileOutputStream && (type == PIPE || type == SOCKET);
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
