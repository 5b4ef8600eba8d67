package io.lpbasis.core;

import java.io.Serial;
import java.io.UncheckedIOException;

/** A codec or model reader threw something that it should not have. Says which one. */
final class BrokenPlugInException extends IllegalStateException {
    @Serial
    private static final long serialVersionUID = 1;

    BrokenPlugInException(Object plugIn, Throwable cause) {
        super(name(plugIn) + " failed: " + Formats.describe(cause) + "; report this to its authors", cause);
    }

    private static String name(Object plugIn) {
        String type = plugIn.getClass().getName();
        return plugIn instanceof Codec codec ? "the format '" + codec.name() + "' (" + type + ")" : type;
    }

    /** Work that calls into a plug-in. */
    interface Call<T, E extends Exception> {
        T run() throws E;
    }

    static <T, E extends Exception> T guard(Object plugIn, Call<T, E> call) throws E {
        try {
            return call.run();
        } catch (BasisException | UncheckedIOException | OutOfMemoryError expected) {
            throw expected;
        } catch (RuntimeException | Error e) {
            throw new BrokenPlugInException(plugIn, e);
        }
    }
}
