package io.lpbasis.core.internal.pipeline;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.internal.settings.Settings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads a second file on another thread while the first is being read. The second file's warnings are held back, so
 * that listeners are only called on the caller's thread.
 */
public final class ParallelBasisReader implements AutoCloseable {
    /** Until the JIT compiler has compiled the reader, it makes better use of the second core. */
    private static final long HEAD_START = 4 << 20;

    private static final long PROGRESS_MS = 100;

    private final Settings settings;
    private final Input input;
    private final List<Runnable> deferredCalls = new ArrayList<>();
    private final AtomicLong bytes = new AtomicLong();
    private long bytesOfFirst;
    private @Nullable Thread thread;
    private volatile boolean abandoned;
    private @Nullable Basis basis;
    private @Nullable Throwable failure;

    public ParallelBasisReader(Settings settings, Input input) {
        this.settings = settings;
        this.input = input;
    }

    /** Reads the first file, on this thread, and starts on the second if that takes long. */
    public Basis readFirst(Input first) throws IOException {
        Settings watched = settings.copy();
        // A pipe could keep a thread waiting for ever.
        if (CORE.source(input).canBeReadAgain() && !settings.callsBack()) {
            watched.progress = settings.progress.andThen(this::startAfterHeadStart);
        }
        return new Pipeline(watched, first).read();
    }

    private void startAfterHeadStart(long more) {
        bytesOfFirst += more;
        if (thread == null && bytesOfFirst > HEAD_START) {
            Settings deferred = settings.copy();
            deferred.warnings = warning -> deferredCalls.add(() -> settings.warnings.accept(warning));
            deferred.hints = hint -> deferredCalls.add(() -> settings.hints.accept(hint));
            deferred.progress = this::count;
            thread = new Thread(() -> read(new Pipeline(deferred, input)), "bas reader");
            thread.start();
        }
    }

    private void read(Pipeline pipeline) {
        try {
            basis = pipeline.read();
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
        }
    }

    private void count(long more) {
        if (abandoned) {
            throw new CancellationException();
        }
        bytes.addAndGet(more);
    }

    /** Returns the second basis, or throws what reading it did. */
    public Basis readSecond() throws IOException {
        if (thread == null) {
            return new Pipeline(settings, input).read();
        }
        try {
            for (boolean last = false; !last; ) {
                thread.join(PROGRESS_MS);
                last = !thread.isAlive();
                settings.progress.accept(bytes.getAndSet(0));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        deferredCalls.forEach(Runnable::run);
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        }
        return requireNonNull(basis);
    }

    /** Stops the thread at its next block, and waits for that even if interrupted. */
    @Override
    public void close() {
        abandoned = true;
        boolean interrupted = false;
        while (thread != null && thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
