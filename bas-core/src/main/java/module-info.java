/** The basis, the model, diagnostics and the SPI. Start at {@link io.lpbasis.core.Bas}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // the modules named here are built later, or are optional
module io.lpbasis.core {
    requires static com.fasterxml.jackson.annotation;
    requires static org.jspecify;

    exports io.lpbasis.core;
    exports io.lpbasis.core.internal to
            io.lpbasis.compress,
            io.lpbasis.json,
            io.lpbasis.lp,
            io.lpbasis.mps,
            io.lpbasis.solvers;

    // So that a mapper can reach the methods of Basis that tell it what it lacks.
    opens io.lpbasis.core to
            com.fasterxml.jackson.databind,
            tools.jackson.databind;

    uses io.lpbasis.core.Codec;
    uses io.lpbasis.core.ModelReader;
    uses io.lpbasis.core.internal.Compressor;
}
