/** The contract that every codec must keep, as a JUnit suite. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.testkit {
    requires transitive io.lpbasis.core;
    requires transitive org.junit.jupiter.api;
    requires static org.jspecify;

    exports io.lpbasis.testkit;

    opens io.lpbasis.testkit to
            org.junit.platform.commons;
}
