package io.lpbasis.cli.python;

import io.lpbasis.cli.command.CommandRunner;
import io.lpbasis.cli.command.ExitStatus;
import io.lpbasis.cli.plugins.PluginLoader;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs one command after another for the Python package, over two pipes. What passes there is private to the two. A
 * message is a count of parts, and each part is a length and so many bytes.
 */
public final class PythonServer {
    /** Sent on getting a request, so that the caller can tell a death before the work from one during it. */
    private static final int RECEIVED = 6;

    private final DataOutputStream out;
    private final PluginLoader plugins = PluginLoader.installed();

    private PythonServer(String responses) {
        try {
            out = new DataOutputStream(new BufferedOutputStream(
                    responses.equals("-")
                            ? new FileOutputStream(FileDescriptor.out)
                            : new FileOutputStream(responses)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Never returns. The work is done on another thread, so that the end of the input is seen even during it.
     *
     * @param responses the path of the pipe to answer on, or {@code -} for standard output
     */
    public static void serve(String responses) {
        // A plug-in may print.
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> exit(failure));
        PythonServer server = new PythonServer(responses);
        ExecutorService worker = Executors.newSingleThreadExecutor();
        DataInputStream in = new DataInputStream(System.in);
        try {
            while (true) {
                List<byte[]> request = new ArrayList<>();
                for (int parts = in.readInt(); parts > 0; parts--) {
                    request.add(new byte[in.readInt()]);
                    in.readFully(request.get(request.size() - 1));
                }
                worker.execute(() -> server.answer(request));
            }
        } catch (IOException callerHasGone) {
            System.exit(ExitStatus.DONE);
        }
    }

    private static void exit(Throwable failure) {
        try {
            System.err.println(ExitStatus.diagnostics(failure, "").get(0).message());
        } finally {
            System.exit(ExitStatus.ERROR);
        }
    }

    private void answer(List<byte[]> request) {
        try {
            out.write(RECEIVED);
            out.flush();
            PythonRequest call = new PythonRequest(request);
            List<byte[]> response = call.response(new CommandRunner(call.terminal(), plugins).run(call.arguments()));
            out.writeInt(response.size());
            for (byte[] part : response) {
                out.writeInt(part.length);
                out.write(part);
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
