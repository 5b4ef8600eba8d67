package io.lpbasis.core.internal.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Basis;
import io.lpbasis.core.BinaryCodec;
import io.lpbasis.core.Draft;
import io.lpbasis.core.TextOutput;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.ByteInput;
import io.lpbasis.core.internal.io.EncodingOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import org.jspecify.annotations.Nullable;

/** Calls a binary codec. While the stream itself is sound, an {@link IOException} is the codec's way to refuse. */
public record BinaryCodecInvoker(BinaryCodec codec, DiagnosticCollector problems) {
    void read(ByteInput in, Draft draft) throws IOException {
        try {
            PluginInvoker.run(codec, () -> codec.read(in, draft));
        } catch (IOException | RuntimeException e) {
            in.throwIfFailed();
            if (isCutShort(e) || isCutShort(e.getCause())) {
                throw problems.fail("the file is cut short; copy it again");
            }
            throw refusal(e, "this is not a valid " + codec.name() + " file", "check that it is the right file");
        }
        in.throwIfFailed();
        in.verifyChecksum();
    }

    public void write(Basis basis, TextOutput out, EncodingOutput bytes) throws IOException {
        try {
            PluginInvoker.run(codec, () -> codec.write(basis, out));
        } catch (IOException | RuntimeException e) {
            bytes.throwIfFailed();
            throw refusal(e, "the " + codec.name() + " format cannot hold this basis", "write another format");
        }
    }

    private static boolean isCutShort(@Nullable Throwable thrown) {
        return thrown instanceof EOFException || thrown instanceof BufferUnderflowException;
    }

    /** Returns the error for an {@code IOException}, and anything else as it is. */
    private RuntimeException refusal(Exception thrown, String what, String advice) {
        if (thrown instanceof RuntimeException other && !(other instanceof UncheckedIOException)) {
            return other;
        }
        Throwable cause = thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
        String reason = requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return problems.fail(what + ": " + reason + (reason.contains("; ") ? "" : "; " + advice));
    }
}
