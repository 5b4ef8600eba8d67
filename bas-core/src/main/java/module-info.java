/** The basis, the model outline, diagnostics and the SPI. Start at {@link io.lpbasis.core.Bas}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // io.lpbasis.compress is built later
module io.lpbasis.core {
    requires static org.jspecify;

    exports io.lpbasis.core;
    exports io.lpbasis.core.internal to
            io.lpbasis.compress;

    uses io.lpbasis.core.Codec;
    uses io.lpbasis.core.ModelReader;
    uses io.lpbasis.core.internal.Packing;
}
