/** A basis as a field under a mapper of Jackson 2. See {@link io.lpbasis.jackson2.BasisModule}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // the digit is Jackson's version, not ours
module io.lpbasis.jackson2 {
    requires transitive com.fasterxml.jackson.databind;
    requires transitive io.lpbasis.core;
    requires io.lpbasis.json;
    requires static org.jspecify;

    exports io.lpbasis.jackson2;

    provides com.fasterxml.jackson.databind.Module with
            io.lpbasis.jackson2.BasisModule;
}
