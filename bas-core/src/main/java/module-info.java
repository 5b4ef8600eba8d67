/** The basis, the model outline, diagnostics and the SPI. Start at {@link io.lpbasis.core.Bas}. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.core {
    requires static org.jspecify;

    exports io.lpbasis.core;

    uses io.lpbasis.core.Codec;
    uses io.lpbasis.core.ModelReader;
}
